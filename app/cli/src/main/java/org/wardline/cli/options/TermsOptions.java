package org.wardline.cli.options;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Terms;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to negotiate. */
public final class TermsOptions {
  private static final Terms DEFAULTS =
      Terms.newBuilder().setProtocol(ProtocolName.DEFAULT.text()).setSeed(1).setEffort(1).build();
  private static final double MAX_EFFORT = 1_000;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. The first is the default.")
  private @Nullable String protocol;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same plan (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Scales the work of the search (default: 1).")
  private @Nullable Double effort;

  @Mixin private final ProtocolFlags protocolFlags = new ProtocolFlags();

  public Terms terms() {
    return over(DEFAULTS);
  }

  /** The given terms, changed by the options that were typed. */
  public Terms over(Terms base) {
    Terms.Builder terms = Terms.newBuilder(base);
    if (protocol != null) {
      terms.setProtocol(checkedProtocol(protocol));
    }
    if (seed != null) {
      terms.setSeed(seed);
    }
    if (effort != null) {
      terms.setEffort(checkedEffort(effort));
    }
    return protocolFlags.over(terms.build());
  }

  public static String checkedProtocol(String protocol) {
    if (!ProtocolName.choices().contains(protocol)) {
      throw new BadInputException(
          "--protocol: there is no "
              + protocol
              + ". Use one of "
              + String.join(", ", ProtocolName.choices())
              + ".");
    }
    return protocol;
  }

  public static double checkedEffort(double effort) {
    if (!(effort > 0 && effort <= MAX_EFFORT)) {
      throw new BadInputException("--effort: give a number above 0 and up to 1000, such as 1.");
    }
    return effort;
  }

  /** Checks what could not be checked before the hospital was read. */
  public static void requireFit(Terms terms, WeekInput input) {
    ProtocolFlags.requireKnownShifts(terms, input.hospital());
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ProtocolName.choices().iterator();
    }
  }
}
