package org.wardline.system.kafka;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's reader of charges, run as it says, with only what a billing team has. */
class BillingReaderTest {
  private static final Pattern SCHEMAS_AND_AVRO =
      Pattern.compile(
          "schemas/target/|/(avro|jackson-(core|databind|annotations)|slf4j-api)-[^/]*jar$");

  @Test
  void decodesAReleasedCharge(@TempDir Path scratch) throws Exception {
    String manual = Files.readString(Path.of("../docs/billing-feed.md"));
    Path program =
        Files.writeString(scratch.resolve("Show.java"), find("(?s)```java\n(.*?)```", manual));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(SCHEMAS_AND_AVRO.asPredicate())
            .collect(joining(File.pathSeparator));

    try (Child reader =
        new Child(
            scratch,
            Child.jdkTool("java"),
            find("java (-D\\S+)", manual),
            "-cp",
            classPath,
            program,
            "src/test/resources/released/1/RideCharge.bin")) {
      reader.awaitSuccess();
      assertThat(reader.output()).containsPattern("CHARGE 2027-01-04-\\S+ \\d+ GBP");
    }
  }

  private static String find(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as(pattern).isTrue();
    return found.group(1);
  }
}
