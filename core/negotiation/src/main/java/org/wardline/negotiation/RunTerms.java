package org.wardline.negotiation;

import java.util.Objects;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Terms;

/** A run's terms, as the paper's protocols read them. Effort goes half to rounds, half to work. */
public record RunTerms(Terms terms) {

  private static final ProtocolOptions DEFAULTS = ProtocolOptions.newBuilder().build();

  public ProtocolOptions options() {
    return Objects.requireNonNullElse(terms.getOptions(), DEFAULTS);
  }

  public int rounds(int usual, int least) {
    return (int) Math.max(least, Math.round(work(usual)));
  }

  public double work(double usual) {
    return usual * Math.sqrt(terms.getEffort());
  }
}
