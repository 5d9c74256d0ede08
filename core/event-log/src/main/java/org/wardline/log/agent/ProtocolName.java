package org.wardline.log.agent;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Terms;

/**
 * The protocols, by the names that stand in a run's terms. The agents and the audit all read them
 * here.
 */
public enum ProtocolName {
  MARKET("market"),
  NONE("none"),
  POOL("pool"),
  SYNCHRONIZED("synchronized"),
  CONCURRENT("concurrent"),
  RESOURCE_MANAGERS("resource-managers"),
  TOKEN("token"),
  /** Only a repair has it. */
  REPAIR("repair");

  public static final ProtocolName DEFAULT = MARKET;

  private final String text;

  ProtocolName(String text) {
    this.text = text;
  }

  /** As users type it, and as logs hold it. */
  public String text() {
    return text;
  }

  /** Those that a user may choose, with the default first. */
  public static List<String> choices() {
    return Stream.of(values()).filter(it -> it != REPAIR).map(ProtocolName::text).toList();
  }

  public static Optional<ProtocolName> find(String text) {
    return Stream.of(values()).filter(it -> it.text.equals(text)).findAny();
  }

  /** Throws IllegalArgumentException if this release has no such protocol. */
  public static ProtocolName of(Terms terms) {
    return find(terms.getProtocol())
        .orElseThrow(
            () -> new IllegalArgumentException("No protocol is called " + terms.getProtocol()));
  }
}
