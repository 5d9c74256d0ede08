package org.wardline.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.wardline.log.signing.SigningKey;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.log.signing.VerifyingKey;
import org.wardline.planning.AtomicFile;
import org.wardline.planning.BadInputException;

/** The files of a hospital's key. No message quotes what is in them. */
public final class KeyFiles {
  private static final int MOST_BYTES = 10_000;

  private KeyFiles() {}

  public static SigningKey signing(Path file) {
    return SigningKey.fromPem(text("--sign-key", file))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--sign-key: %s holds no private Ed25519 key, or one with a password. Make one with `wardline keygen`."
                        .formatted(file)));
  }

  public static TrustedKeys trusted(List<Path> files) {
    return new TrustedKeys(files.stream().map(KeyFiles::verifying).toList());
  }

  /** Writes both files or neither, and replaces no file. Only its owner can read the secret one. */
  public static void write(SigningKey key, Path secret, Path open) {
    List<Path> made = new ArrayList<>();
    try {
      made.add(Files.createFile(secret, AtomicFile.ownerOnly(secret)));
      made.add(Files.createFile(open));
      Files.writeString(secret, key.pem(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.writeString(
          open, key.verifyingKey().pem(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    } catch (IOException e) {
      made.forEach(file -> file.toFile().delete());
      throw new BadInputException(
          "Cannot write %s and %s. Give a name that no key has yet, in a folder that exists and is writable."
              .formatted(secret, open));
    }
  }

  private static VerifyingKey verifying(Path file) {
    return VerifyingKey.fromPem(text("--public-key", file))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--public-key: %s holds no public Ed25519 key. Name the hospital's .pub file."
                        .formatted(file)));
  }

  private static String text(String option, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (IOException e) {
      throw new BadInputException(
          option + ": cannot read " + file + ". Check its name and its permissions.");
    }
  }
}
