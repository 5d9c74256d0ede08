package org.wardline.cli.options;

import java.util.Optional;
import picocli.CommandLine.Option;

/** The option that narrows a command to one of a log's hospitals. */
public final class HospitalOption {
  @Option(
      names = "--hospital",
      paramLabel = "NAME",
      description = "Only this hospital (default: all).")
  private Optional<String> name = Optional.empty();

  public Optional<String> name() {
    return name;
  }
}
