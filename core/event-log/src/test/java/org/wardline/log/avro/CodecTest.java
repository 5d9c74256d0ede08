package org.wardline.log.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.ByteBuffer;
import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wardline.events.Event;
import org.wardline.events.WardClosed;
import org.wardline.log.agent.Outbox;

class CodecTest {
  private final Codec<Event> codec = new Codec<>(Event.class, null);
  private final Event event =
      new Outbox("run", "ward/פנימית").send("transport", null, new WardClosed(3));

  @Example
  void readsWhatItWrote() {
    assertThat(codec.decode(codec.encode("topic", event))).isEqualTo(event);
  }

  @Example
  void writesAvrosSingleObjectEncoding() throws Exception {
    assertThat(Event.fromByteBuffer(ByteBuffer.wrap(codec.encode("topic", event))))
        .isEqualTo(event);
  }

  @Example
  void publishesNoHintsForJava() {
    assertThat(Schemas.published(Event.class).toString()).doesNotContain("avro.java");
  }

  @Property(seed = "1", tries = 2000)
  void aDamagedRecordIsReadOrCalledUnreadable(
      @ForAll @IntRange(max = 120) int at, @ForAll byte[] damage, @ForAll boolean cut) {
    byte[] bytes = codec.encode("topic", event);
    int from = Math.min(at, bytes.length);
    System.arraycopy(damage, 0, bytes, from, Math.min(damage.length, bytes.length - from));

    Throwable thrown = catchThrowable(() -> codec.decode(cut ? Arrays.copyOf(bytes, from) : bytes));

    if (thrown != null || (cut && from < bytes.length)) {
      assertThat(thrown).isInstanceOf(UnreadableRecordException.class);
    }
  }
}
