package org.wardline.files.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;

class NewFormsTest {
  @ParameterizedTest
  @ValueSource(strings = {"St Ann's", "007", "=1+1"})
  void aHospitalKeepsItsNameWhenItsFolderIsRenamed(String name, @TempDir Path temp)
      throws IOException {
    NewForms forms = NewForms.write(temp.resolve(name), List.of(), "2027-01-03", List.of());
    Path renamed = Files.move(temp.resolve(name), temp.resolve("renamed"));

    CheckedInput checked = HospitalFolder.read(renamed, forms.firstDay());

    assertThat(checked.input().hospital().getName()).isEqualTo(name);
    assertThat(checked.isNamed()).isTrue();
  }
}
