package org.wardline.log.avro;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.wardline.events.Event;
import org.wardline.log.agent.KeptEvent;

/** An event as its bytes in today's schema. Its objects would take about ten times the memory. */
public final class PackedEvent implements KeptEvent {
  private static final DatumWriter<Event> WRITER = Schemas.writer(Event.class);
  private static final DatumReader<Event> READER =
      Schemas.reader(Event.class, Schemas.current(Event.class));

  private final Class<?> kind;
  private final byte[] bytes;

  public PackedEvent(Event event) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Encoder encoder = EncoderFactory.get().binaryEncoder(out, null);
    try {
      WRITER.write(event, encoder);
      encoder.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    kind = event.getBody().getClass();
    bytes = out.toByteArray();
  }

  static ByteBuffer bytesOf(KeptEvent kept) {
    PackedEvent packed = kept instanceof PackedEvent it ? it : new PackedEvent(kept.event());
    return ByteBuffer.wrap(packed.bytes);
  }

  @Override
  public Class<?> kind() {
    return kind;
  }

  @Override
  public Event event() {
    try {
      return READER.read(null, DecoderFactory.get().binaryDecoder(bytes, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
