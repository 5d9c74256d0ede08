package org.wardline.log.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryData;
import org.wardline.events.Event;

/**
 * SHA-256 over what records say, rather than over their bytes, so that a digest survives another
 * Avro library and a later schema. docs/events.md defines the form, which must never change.
 */
public final class Digests {
  /** The digest before a sender's first event. */
  public static final String START = "";

  private static final int DIGEST_FIELD = Event.getClassSchema().getField("digest").pos();
  private static final int NO_FIELD = -1;

  private byte[] bytes = new byte[512];
  private int length;

  private Digests() {}

  /** What the event's digest must be, if the sender's previous event had that one. */
  public static String chained(String previous, Event event) {
    Digests form = new Digests();
    form.text(previous);
    form.fields(event, DIGEST_FIELD);
    return form.sha256();
  }

  /** A digest of records, texts and numbers. */
  public static String of(Object... values) {
    Digests form = new Digests();
    form.value(List.of(values));
    return form.sha256();
  }

  // Null and empty fields leave no trace, so adding one to a schema keeps the old digests true.
  private void fields(IndexedRecord record, int skipped) {
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (value == null
          || field.pos() == skipped
          || (value instanceof List<?> list && list.isEmpty())) {
        continue;
      }
      number(field.pos());
      if (field.schema().isUnion() && value instanceof IndexedRecord branch) {
        text(branch.getSchema().getName());
      }
      value(value);
    }
    number(NO_FIELD);
  }

  private void value(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      number(((Number) value).longValue());
    } else if (value instanceof String text) {
      text(text);
    } else if (value instanceof LocalDate date) {
      number(date.toEpochDay());
    } else if (value instanceof IndexedRecord record) {
      fields(record, NO_FIELD);
    } else if (value instanceof Collection<?> items) {
      number(items.size());
      items.forEach(this::value);
    } else if (value instanceof Enum<?> symbol) {
      text(symbol.name());
    } else if (value instanceof Double real) {
      number(Double.doubleToLongBits(real));
    } else if (value instanceof Boolean truth) {
      number(truth ? 1 : 0);
    } else if (value instanceof Instant instant) {
      number(instant.toEpochMilli());
    } else if (value instanceof LocalTime time) {
      number(time.getLong(ChronoField.MILLI_OF_DAY));
    } else {
      throw new IllegalArgumentException("No digest is defined for " + value.getClass());
    }
  }

  private void number(long number) {
    reserve(10);
    length += BinaryData.encodeLong(number, bytes, length);
  }

  private void text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    number(encoded.length);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }

  private String sha256() {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update(bytes, 0, length);
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java runtime has SHA-256", e);
    }
  }
}
