package org.wardline.replay.audit.protocol.token;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardline.replay.audit.basis.Violation;

/** The wards' bid tokens. All start with the same number. */
final class TokenBalances {
  private final Map<String, Long> received = new HashMap<>();
  private @Nullable Long startingTokens;
  private long unbalanced;

  void requireHolds(String ward, long stated) {
    startingTokens = Objects.requireNonNullElse(startingTokens, stated);
    requireEqual("its number of tokens", stated, balance(ward));
  }

  void requireAffords(String ward, long bid) {
    require(bid >= 0 && bid <= balance(ward), "it bids %s tokens, but has %s", bid, balance(ward));
  }

  void pay(String ward, long tokens) {
    received.merge(ward, tokens, Math::addExact);
    unbalanced = Math.addExact(unbalanced, tokens);
    require(balance(ward) >= 0, "the ward spends more tokens than it has");
  }

  void requireBalanced() {
    require(unbalanced == 0, "the payments before it add up to %s tokens, not 0", unbalanced);
  }

  private long balance(String ward) {
    return Violation.present(startingTokens, "no tokens were handed out")
        + received.getOrDefault(ward, 0L);
  }
}
