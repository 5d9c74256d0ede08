package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.ShortNotice;

class ShortNoticeSettingsTest {
  private SampleFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path parent) {
    folder = new SampleFolder(parent);
  }

  @Test
  void aHospitalThatSetsNeitherHasNone() {
    assertThat(folder.read().input().hospital().getShortNotice()).isNull();
  }

  @Test
  void theHoursAloneGoWithTheUsualPercentage() {
    folder.append("settings.csv", "short_notice_hours,12");
    assertThat(folder.read().input().hospital().getShortNotice())
        .isEqualTo(new ShortNotice(12, 50));
  }

  @Test
  void thePercentageAloneGoesWithTheUsualHours() {
    folder.append("settings.csv", "least_saving_percent,0");
    assertThat(folder.read().input().hospital().getShortNotice()).isEqualTo(new ShortNotice(48, 0));
  }

  @Test
  void aNegativePercentageIsRefused() {
    folder.append("settings.csv", "least_saving_percent,-5");
    assertThat(folder.errors()).singleElement().asString().contains("out of range");
  }
}
