package org.wardline.cli.replay;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.batch.TermsOptions;
import org.wardline.cli.input.FaresFile;
import org.wardline.cli.input.value.Amounts;
import org.wardline.cli.input.value.Numbers;
import org.wardline.cli.input.value.Unreadable;
import org.wardline.events.Hospital;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.Submission;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that turn a rerun into a draft on other terms. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class WhatIf {
  @Spec private CommandSpec own;

  @Mixin private TermsOptions terms;

  @Option(
      names = "--point-price",
      paramLabel = "AMOUNT",
      description = "What one point of roster score is worth.")
  private @Nullable String pointPrice;

  @Option(names = "--fares", paramLabel = "FILE", description = "A table in place of fares.csv.")
  private @Nullable Path fares;

  /** Whether any of these options was typed, even with the value that the run had. */
  boolean isAsked(CommandSpec command) {
    return own.options().stream()
        .anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
  }

  Submission change(Submission logged, Consumer<String> notices) {
    Hospital hospital = logged.input().hospital();
    if (fares != null) {
      hospital = FaresFile.reprice(logged.input(), fares, notices);
    }
    if (pointPrice != null) {
      hospital = Hospital.newBuilder(hospital).setPointPrice(price(pointPrice, hospital)).build();
    }
    return TermsOptions.submission(
        new WeekInput(hospital, logged.input().wards()), terms.over(logged.terms()));
  }

  private static long price(String typed, Hospital hospital) {
    try {
      return new Amounts(Amounts.currency(hospital.getCurrency()))
          .thousandthsOfMinorUnits(typed, Numbers.DECIMAL_POINT);
    } catch (Unreadable unreadable) {
      throw new BadInputException("--point-price: " + unreadable.reason());
    }
  }
}
