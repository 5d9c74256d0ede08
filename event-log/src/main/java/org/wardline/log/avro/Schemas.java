package org.wardline.log.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericContainer;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;

/** The schemas of this release and of all earlier ones. */
public final class Schemas {
  static {
    // A damaged length must not claim the whole heap. Avro reads these once, on first use.
    System.getProperties()
        .putIfAbsent("org.apache.avro.limits.collectionItems.maxLength", "1000000");
    System.getProperties().putIfAbsent("org.apache.avro.limits.string.maxLength", "16000000");
    System.getProperties().putIfAbsent("org.apache.avro.limits.bytes.maxLength", "16000000");
    // Avro refuses to instantiate generated classes from a package that it was not told to trust.
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type ->
                type.getName().startsWith("org.wardline.")
                    && GenericContainer.class.isAssignableFrom(type)));
  }

  private Schemas() {}

  /** Call this first in a program: even a builder's default values are decoded by Avro. */
  public static void prepareAvro() {
    // Loading this class has done it, once.
  }

  /** The schema as others see it: without the hints for Java's code generator. */
  public static Schema published(Class<? extends SpecificRecord> type) {
    String json = current(type).toString();
    return new Schema.Parser()
        .parse(json.replace("{\"type\":\"string\",\"avro.java.string\":\"String\"}", "\"string\""));
  }

  /** Every version of the schema that a release has written, oldest first. */
  public static List<Schema> released(Class<? extends SpecificRecord> type) {
    List<Schema> versions = new ArrayList<>();
    while (true) {
      String name = "/org/wardline/released/" + (versions.size() + 1) + "/" + type.getSimpleName();
      try (InputStream in = type.getResourceAsStream(name + ".avsc")) {
        if (in == null) {
          return versions;
        }
        versions.add(new Schema.Parser().parse(new String(in.readAllBytes(), UTF_8)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static Schema current(Class<? extends SpecificRecord> type) {
    return SpecificData.getForClass(type).getSchema(type);
  }

  static <T extends SpecificRecord> SpecificDatumReader<T> reader(Class<T> type, Schema written) {
    return new SpecificDatumReader<>(written, current(type), SpecificData.getForClass(type));
  }

  static <T extends SpecificRecord> SpecificDatumWriter<T> writer(Class<T> type) {
    return new SpecificDatumWriter<>(current(type), SpecificData.getForClass(type));
  }
}
