package org.wardline.log.signing;

import static org.wardline.log.signing.VerifyingKey.ALGORITHM;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import org.wardline.catalog.SealSignature;
import org.wardline.events.Event;
import org.wardline.log.LogException;

/** A hospital's private key. Ed25519 uses no chance, so a seal always gets the same signature. */
public final class SigningKey {
  private final KeyPair pair;

  private SigningKey(SecureRandom secret) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
      generator.initialize(NamedParameterSpec.ED25519, secret);
      pair = generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new LogException(
          "This Java runtime lacks Ed25519. Use one with the module jdk.crypto.ec.", e);
    }
  }

  public static SigningKey generate() {
    return new SigningKey(new SecureRandom());
  }

  /** Empty unless the text holds a private Ed25519 key that is not encrypted. */
  public static Optional<SigningKey> fromPem(String text) {
    try {
      PrivateKey key =
          KeyFactory.getInstance(ALGORITHM)
              .generatePrivate(new PKCS8EncodedKeySpec(Pem.PRIVATE_KEY.decode(text)));
      return ((EdECPrivateKey) key)
          .getBytes()
          .map(secret -> new SigningKey(new KnownSecret(secret)));
    } catch (GeneralSecurityException | IllegalArgumentException notAKey) {
      return Optional.empty();
    }
  }

  public String pem() {
    return Pem.PRIVATE_KEY.encode(pair.getPrivate().getEncoded());
  }

  public VerifyingKey verifyingKey() {
    return new VerifyingKey(pair.getPublic());
  }

  public SealSignature sign(Event seal) {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(pair.getPrivate());
      signer.update(VerifyingKey.signedText(seal));
      return SealSignature.newBuilder()
          .setPublicKey(verifyingKey().base64())
          .setSignature(Base64.getEncoder().encodeToString(signer.sign()))
          .build();
    } catch (GeneralSecurityException e) {
      throw new AssertionError("The runtime that made the key can sign with it", e);
    }
  }

  /**
   * A key file lacks the public half, and the JDK derives that only while it generates a pair. So
   * it generates the pair again, from the file's secret.
   */
  private static final class KnownSecret extends SecureRandom {
    private static final long serialVersionUID = 1;

    private final byte[] secret;

    KnownSecret(byte[] secret) {
      this.secret = secret;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      System.arraycopy(secret, 0, bytes, 0, bytes.length);
    }
  }
}
