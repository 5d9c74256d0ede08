package org.wardline.log.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Supplier;
import org.wardline.catalog.SealSignature;
import org.wardline.events.Event;
import org.wardline.log.agent.Digests;

/** The public half of a hospital's key. */
public record VerifyingKey(PublicKey key) {
  static final String ALGORITHM = "Ed25519";

  private static final int FINGERPRINT_LENGTH = 16;

  /** Empty unless the text holds a public Ed25519 key. */
  public static Optional<VerifyingKey> fromPem(String text) {
    return decoded(() -> Pem.PUBLIC_KEY.decode(text));
  }

  /** The key that made this signature of this seal. Empty if the signature is not of this seal. */
  public static Optional<VerifyingKey> signerOf(Event seal, SealSignature signed) {
    return decoded(() -> Base64.getDecoder().decode(signed.getPublicKey()))
        .filter(key -> key.hasSigned(seal, signed.getSignature()));
  }

  /** The first row keeps a signature from being taken for that of anything else. */
  static byte[] signedText(Event seal) {
    return ("wardline seal\n" + seal.getRun() + "\n" + seal.getDigest() + "\n").getBytes(UTF_8);
  }

  public String pem() {
    return Pem.PUBLIC_KEY.encode(key.getEncoded());
  }

  /** A short name for people to tell keys apart. No check relies on it. */
  public String fingerprint() {
    return Digests.of(base64()).substring(0, FINGERPRINT_LENGTH);
  }

  String base64() {
    return Base64.getEncoder().encodeToString(key.getEncoded());
  }

  private static Optional<VerifyingKey> decoded(Supplier<byte[]> encoded) {
    try {
      return Optional.of(
          new VerifyingKey(
              KeyFactory.getInstance(ALGORITHM)
                  .generatePublic(new X509EncodedKeySpec(encoded.get()))));
    } catch (GeneralSecurityException
        | IllegalArgumentException
        | IndexOutOfBoundsException notAKey) {
      return Optional.empty();
    }
  }

  private boolean hasSigned(Event seal, String signature) {
    try {
      Signature check = Signature.getInstance(ALGORITHM);
      check.initVerify(key);
      check.update(signedText(seal));
      return check.verify(Base64.getDecoder().decode(signature));
    } catch (GeneralSecurityException | IllegalArgumentException notASignature) {
      return false;
    }
  }
}
