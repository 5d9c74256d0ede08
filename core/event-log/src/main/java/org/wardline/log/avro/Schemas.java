package org.wardline.log.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericContainer;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;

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

  /** The schema as other software sees it. It describes the same bytes as the generated one. */
  public static Schema published(Class<? extends SpecificRecord> type) {
    String withoutJavaHints =
        current(type)
            .toString()
            .replace("{\"type\":\"string\",\"avro.java.string\":\"String\"}", "\"string\"");
    try {
      JsonNode json = new ObjectMapper().readTree(withoutJavaHints);
      markBodies(json, current(type).getField("body"));
      return new Schema.Parser().parse(json.toString());
    } catch (JsonProcessingException e) {
      throw new AssertionError("Avro prints schemas as JSON", e);
    }
  }

  /**
   * A library that reads records as maps can tell a union's branches apart only by their fields'
   * names, so each body gets a field that no other has. A field of type null takes no bytes.
   */
  private static void markBodies(JsonNode node, Schema.@Nullable Field body) {
    node.forEach(child -> markBodies(child, body));
    String name = node.path("name").asText();
    if (body != null
        && node.get("fields") instanceof ArrayNode fields
        && body.schema().getTypes().stream().anyMatch(kind -> kind.getName().equals(name))) {
      fields.addObject().put("name", "is" + name).put("type", "null").putNull("default");
    }
  }

  /** Every version of the schema that a release has written, oldest first. */
  public static List<Schema> released(Class<? extends SpecificRecord> type) {
    List<Schema> versions = new ArrayList<>();
    // Every version has events. Another type may have come later.
    for (int version = 1; Event.class.getResource(kept(version, Event.class)) != null; version++) {
      try (InputStream in = type.getResourceAsStream(kept(version, type))) {
        if (in != null) {
          versions.add(new Schema.Parser().parse(new String(in.readAllBytes(), UTF_8)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return versions;
  }

  private static String kept(int version, Class<?> type) {
    return "/org/wardline/released/" + version + "/" + type.getSimpleName() + ".avsc";
  }

  static Schema current(Class<? extends SpecificRecord> type) {
    return SpecificData.getForClass(type).getSchema(type);
  }

  static <T extends SpecificRecord> SpecificDatumReader<T> reader(Class<T> type, Schema written) {
    return new SpecificDatumReader<>(written, current(type), SpecificData.getForClass(type));
  }

  static <T extends SpecificRecord> DatumWriter<T> writer(Class<T> type) {
    SpecificDatumWriter<T> writer =
        new SpecificDatumWriter<>(current(type), SpecificData.getForClass(type));
    return new DatumWriter<>() {
      // A container file offers the published schema, whose markers the generated classes lack.
      @Override
      public void setSchema(Schema published) {}

      @Override
      public void write(T record, Encoder out) throws IOException {
        writer.write(record, out);
      }
    };
  }
}
