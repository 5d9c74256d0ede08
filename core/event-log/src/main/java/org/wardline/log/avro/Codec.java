package org.wardline.log.avro;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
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
 * fingerprint, the body. It reads both, from any release. Thread-safe.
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
  private final Map<Integer, DatumReader<T>> readerById = new ConcurrentHashMap<>();
  private final Map<Long, DatumReader<T>> readerByFingerprint = new ConcurrentHashMap<>();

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
    if (bytes != null && bytes.length > REGISTRY_HEADER && bytes[0] == REGISTRY_MARK) {
      int id = ByteBuffer.wrap(bytes).getInt(1);
      return body(readerById.computeIfAbsent(id, this::registered), bytes, REGISTRY_HEADER);
    }
    if (bytes != null && bytes.length > SINGLE_OBJECT_HEADER) {
      ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      if (header.getShort() == SINGLE_OBJECT_MARK) {
        DatumReader<T> reader = readerByFingerprint.computeIfAbsent(header.getLong(), this::known);
        return body(reader, bytes, SINGLE_OBJECT_HEADER);
      }
    }
    throw new UnreadableRecordException("it is not an Avro record", false);
  }

  private byte[] header(String topic) {
    if (registry != null) {
      int id = registry.register(topic + "-value", Schemas.published(type));
      return ByteBuffer.allocate(REGISTRY_HEADER).put(REGISTRY_MARK).putInt(id).array();
    }
    return ByteBuffer.allocate(SINGLE_OBJECT_HEADER)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort(SINGLE_OBJECT_MARK)
        .putLong(SchemaNormalization.parsingFingerprint64(Schemas.current(type)))
        .array();
  }

  private DatumReader<T> registered(int id) {
    if (registry == null) {
      throw new UnreadableRecordException(
          "it was written with a schema registry; name it with --schema-registry", true);
    }
    return registry
        .schema(id)
        .map(schema -> Schemas.reader(type, schema))
        .orElseThrow(
            () -> new UnreadableRecordException("the schema registry has no schema " + id, true));
  }

  private DatumReader<T> known(long fingerprint) {
    Schema written =
        Stream.concat(
                Stream.of(Schemas.current(type)),
                Stream.of(type).flatMap(lazily -> Schemas.released(lazily).stream()))
            .filter(schema -> SchemaNormalization.parsingFingerprint64(schema) == fingerprint)
            .findFirst()
            .orElseThrow(
                () ->
                    new UnreadableRecordException(
                        "its schema is unknown; if a later release wrote it, upgrade", true));
    return Schemas.reader(type, written);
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
