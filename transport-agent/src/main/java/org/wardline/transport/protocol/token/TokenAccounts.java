package org.wardline.transport.protocol.token;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Event;
import org.wardline.events.Payment;
import org.wardline.events.TokensPaid;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;

/** The wards' bid tokens. None are made or lost after the start, and nobody may overspend. */
final class TokenAccounts {
  private static final long STARTING_TOKENS = 300;

  private final Outbox outbox;
  private final Map<String, Long> balances = new HashMap<>();

  TokenAccounts(Outbox outbox) {
    this.outbox = outbox;
  }

  long balance(String ward) {
    return balances.getOrDefault(ward, STARTING_TOKENS);
  }

  boolean canPay(List<Payment> payments) {
    return payments.stream().mapToLong(Payment::getTokens).sum() == 0
        && payments.stream().allMatch(it -> balance(it.getWard()) + it.getTokens() >= 0);
  }

  void pay(int iteration, List<Payment> payments, Event cause) {
    for (Payment payment : payments) {
      if (payment.getTokens() != 0) {
        String ward = payment.getWard();
        balances.put(ward, balance(ward) + payment.getTokens());
        outbox.send(Address.ward(ward), cause, new TokensPaid(iteration, payment.getTokens()));
      }
    }
  }
}
