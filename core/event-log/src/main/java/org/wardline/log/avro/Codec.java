package org.wardline.log.avro;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Records as the values of a topic. With a registry it writes Confluent's format: a zero byte, the
 * schema's id, the body. Without, it writes Avro's single-object encoding: C3 01, the schema's
 * fingerprint, the body. It reads both, from any release.
 *
 * <p>An id means something only in the registry that gave it. So that a record that was written
 * with another registry cannot make a log unusable, such a record is read by the schemas of our own
 * releases. Thread-safe.
 */
public final class Codec<T extends SpecificRecord> {
  private static final byte REGISTRY_MARK = 0;
  private static final int REGISTRY_HEADER = 1 + Integer.BYTES;
  private static final short SINGLE_OBJECT_MARK = 0x01C3;
  private static final int SINGLE_OBJECT_HEADER = Short.BYTES + Long.BYTES;

  private final Class<T> type;
  private final @Nullable SchemaRegistry registry;
  private final DatumWriter<T> writer;
  private final Map<String, byte[]> headerByTopic = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<DatumReader<T>>> readerById = new ConcurrentHashMap<>();
  private final Map<Long, DatumReader<T>> readerByFingerprint = new ConcurrentHashMap<>();
  private @Nullable Map<Long, Schema> ownSchemas;

  public Codec(Class<T> type, @Nullable SchemaRegistry registry) {
    this.type = type;
    this.registry = registry;
    this.writer = Schemas.writer(type);
  }

  public byte[] encode(String topic, T record) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    bytes.writeBytes(headerByTopic.computeIfAbsent(topic, this::header));
    Encoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
    try {
      writer.write(record, encoder);
      encoder.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public T decode(byte @Nullable [] bytes) {
    if (bytes != null && namesARegistry(bytes)) {
      return byRegistry(bytes).or(() -> byOwnSchemas(bytes)).orElseThrow(() -> unknownId(bytes));
    }
    if (bytes != null && bytes.length > SINGLE_OBJECT_HEADER) {
      ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      if (header.getShort() == SINGLE_OBJECT_MARK) {
        return body(ownReader(header.getLong()), bytes, SINGLE_OBJECT_HEADER);
      }
    }
    throw new UnreadableRecordException("it is not an Avro record", false);
  }

  /**
   * Whether this codec would have written a readable record so: with the same registry, or with
   * none.
   */
  public boolean sharesRegistryWith(byte[] bytes) {
    return namesARegistry(bytes) ? byRegistry(bytes).isPresent() : registry == null;
  }

  /** Whether a record is in Confluent's format. */
  public static boolean namesARegistry(byte[] bytes) {
    return bytes.length > REGISTRY_HEADER && bytes[0] == REGISTRY_MARK;
  }

  private byte[] header(String topic) {
    if (registry != null) {
      int id = registry.idOf(topic, type);
      return ByteBuffer.allocate(REGISTRY_HEADER).put(REGISTRY_MARK).putInt(id).array();
    }
    return ByteBuffer.allocate(SINGLE_OBJECT_HEADER)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort(SINGLE_OBJECT_MARK)
        .putLong(fingerprint(Schemas.current(type)))
        .array();
  }

  private Optional<T> byRegistry(byte[] bytes) {
    return readerById
        .computeIfAbsent(idIn(bytes), this::registered)
        .flatMap(reader -> bodyIfItFits(reader, bytes));
  }

  /** In the wrong registry, the id may well stand for some other record. */
  private Optional<DatumReader<T>> registered(int id) {
    return Optional.ofNullable(registry)
        .flatMap(schemas -> schemas.schema(id))
        .filter(schema -> schema.getFullName().equals(Schemas.current(type).getFullName()))
        .map(schema -> Schemas.reader(type, schema));
  }

  /** Empty unless some schema fits to the last byte, and all that fit give the same record. */
  private Optional<T> byOwnSchemas(byte[] bytes) {
    List<T> readings =
        ownSchemas().keySet().stream()
            .flatMap(fingerprint -> bodyIfItFits(ownReader(fingerprint), bytes).stream())
            .distinct()
            .toList();
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  private UnreadableRecordException unknownId(byte[] bytes) {
    if (registry == null) {
      return new UnreadableRecordException(
          "it was written with a schema registry; name it with --schema-registry", true);
    }
    return new UnreadableRecordException(
        "the schema registry has no schema %d that fits it; check --schema-registry"
            .formatted(idIn(bytes)),
        true);
  }

  private static int idIn(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getInt(1);
  }

  private DatumReader<T> ownReader(long fingerprint) {
    return readerByFingerprint.computeIfAbsent(fingerprint, this::known);
  }

  private DatumReader<T> known(long fingerprint) {
    Schema current = Schemas.current(type);
    // Most logs need no other, and the others take a while to parse.
    Schema written = fingerprint(current) == fingerprint ? current : ownSchemas().get(fingerprint);
    if (written == null) {
      throw new UnreadableRecordException(
          "its schema is unknown; if a later release wrote it, upgrade", true);
    }
    return Schemas.reader(type, written);
  }

  /** The schemas of this release and of all earlier ones, by fingerprint. */
  private synchronized Map<Long, Schema> ownSchemas() {
    if (ownSchemas == null) {
      ownSchemas =
          Stream.concat(Stream.of(Schemas.current(type)), Schemas.released(type).stream())
              .collect(toMap(Codec::fingerprint, identity(), (first, same) -> first));
    }
    return ownSchemas;
  }

  private static long fingerprint(Schema schema) {
    return SchemaNormalization.parsingFingerprint64(schema);
  }

  private Optional<T> bodyIfItFits(DatumReader<T> reader, byte[] bytes) {
    try {
      return Optional.of(body(reader, bytes, REGISTRY_HEADER));
    } catch (UnreadableRecordException e) {
      return Optional.empty();
    }
  }

  private T body(DatumReader<T> reader, byte[] bytes, int from) {
    try {
      BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, from, bytes.length - from, null);
      T record = type.cast(reader.read(null, in));
      if (in.isEnd()) {
        return record;
      }
    } catch (IOException | RuntimeException e) {
      throw new UnreadableRecordException("it does not fit its schema: " + e, false);
    }
    throw new UnreadableRecordException("it is longer than its schema allows", false);
  }
}
