package org.wardline.replay.audit.basis;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;

/** Checks who may send an event to whom. This is what keeps a ward's secrets off shared topics. */
public final class AddressCheck {
  private AddressCheck() {}

  public static void requireAddresses(Event event, String sender, String recipient) {
    requireEqual("its sender", event.getSender(), sender);
    requireEqual("its recipient", event.getRecipient(), recipient);
  }

  /** Returns the name of the ward that sent it. */
  public static String fromWard(Event event, String recipient) {
    require(Address.isWard(event.getSender()), "only a ward may send it");
    requireEqual("its recipient", event.getRecipient(), recipient);
    return Address.wardName(event.getSender());
  }

  /** Returns the name of the ward that it goes to. */
  public static String toWard(Event event, String sender) {
    require(Address.isWard(event.getRecipient()), "only a ward may receive it");
    requireEqual("its sender", event.getSender(), sender);
    return Address.wardName(event.getRecipient());
  }

  /** A null cause means that nothing has happened which the event could answer. */
  public static void requireCause(Event event, @Nullable Event cause) {
    Event due = Violation.present(cause, "nothing called for it");
    if (!Objects.equals(event.getCause(), Events.id(due))) {
      throw new Violation("its cause should be " + Events.describe(due));
    }
  }
}
