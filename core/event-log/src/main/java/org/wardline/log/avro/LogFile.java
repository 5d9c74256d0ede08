package org.wardline.log.avro;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.wardline.catalog.SealSignature;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.KeptEvent;
import org.wardline.log.agent.KeptEvents;

/**
 * A run's events as an Avro container file.
 *
 * @param events all that could be read, in the file's order
 * @param damage why reading stopped early, if it did
 */
public record LogFile(
    List<Event> events, Optional<SealSignature> signature, Optional<String> damage) {
  private static final String PUBLIC_KEY = "wardline.publicKey";
  private static final String SIGNATURE = "wardline.signature";
  private static final int FAST_DEFLATE = 2;

  /** Events that came from no file, and have no signature. */
  public static LogFile of(List<Event> events) {
    return new LogFile(events, Optional.empty(), Optional.empty());
  }

  public static void write(List<Event> events, Path file) throws IOException {
    write(events, Optional.empty(), file);
  }

  /** The same events and signature always give the same bytes. */
  public static void write(List<Event> events, Optional<SealSignature> signature, Path file)
      throws IOException {
    String digest = Digests.of(events.isEmpty() ? "" : events.get(events.size() - 1).getDigest());
    byte[] sync = Arrays.copyOf(HexFormat.of().parseHex(digest), DataFileConstants.SYNC_SIZE);

    try (DataFileWriter<Event> out = new DataFileWriter<>(Schemas.writer(Event.class))) {
      out.setCodec(CodecFactory.deflateCodec(FAST_DEFLATE));
      signature.ifPresent(
          it -> out.setMeta(PUBLIC_KEY, it.getPublicKey()).setMeta(SIGNATURE, it.getSignature()));
      out.create(Schemas.published(Event.class), Files.newOutputStream(file), sync);
      for (KeptEvent kept : KeptEvents.in(events).toList()) {
        out.appendEncoded(PackedEvent.bytesOf(kept));
      }
    }
  }

  /** Reads as far as it can. Only a file that cannot be opened at all is an exception. */
  public static LogFile read(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new LogException("Cannot read " + file + ". Give the path of an events.avro file.");
    }
    List<Event> events = new ArrayList<>();
    try (DataFileReader<Event> in =
        new DataFileReader<>(
            file.toFile(), Schemas.reader(Event.class, Schemas.current(Event.class)))) {
      while (in.hasNext()) {
        events.add(in.next());
      }
      // Avro takes a block that was cut short for the end of the file.
      boolean whole = in.previousSync() == Files.size(file);
      return new LogFile(
          events,
          signatureIn(in),
          whole ? Optional.empty() : Optional.of("the file ends in the middle of a block"));
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // Lengths and schemas in a damaged file can make Avro throw nearly anything.
      String why = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
      return new LogFile(
          events,
          Optional.empty(),
          Optional.of("the file is damaged or is no Wardline log: " + why));
    }
  }

  private static Optional<SealSignature> signatureIn(DataFileReader<Event> file) {
    return Optional.ofNullable(file.getMetaString(SIGNATURE))
        .map(
            signature ->
                SealSignature.newBuilder()
                    .setPublicKey(requireNonNullElse(file.getMetaString(PUBLIC_KEY), ""))
                    .setSignature(signature)
                    .build());
  }
}
