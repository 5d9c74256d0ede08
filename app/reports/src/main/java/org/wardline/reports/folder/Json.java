package org.wardline.reports.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Makes one JSON object as text. */
public final class Json {
  private Json() {}

  /** Writes an object's fields. */
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  public static String compact(Fields fields) {
    return object(new MinimalPrettyPrinter(), fields);
  }

  public static String indented(Fields fields) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return object(
        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter),
        fields);
  }

  private static String object(PrettyPrinter layout, Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(layout);
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
