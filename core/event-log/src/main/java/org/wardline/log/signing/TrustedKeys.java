package org.wardline.log.signing;

import java.util.List;
import java.util.Optional;
import org.wardline.catalog.SealSignature;
import org.wardline.events.Event;

/** The keys that an auditor has from the hospital. With none, a run need not be signed. */
public record TrustedKeys(List<VerifyingKey> keys) {
  public static final TrustedKeys NONE = new TrustedKeys(List.of());

  /** What is wrong with a seal's signature, or with its having none. */
  public Optional<String> fault(Event seal, Optional<SealSignature> signature) {
    if (signature.isEmpty()) {
      return keys.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "It has no signature. Either it was never signed, or the signature was removed.");
    }
    Optional<VerifyingKey> signer = VerifyingKey.signerOf(seal, signature.get());
    if (signer.isEmpty()) {
      return Optional.of(
          "Its signature is not that of its seal, so the log was changed after it was signed.");
    }
    return signer
        .filter(key -> !keys.isEmpty() && !keys.contains(key))
        .map(
            key ->
                "It is signed with the key "
                    + key.fingerprint()
                    + ", which is not one that you gave.");
  }
}
