package org.wardline.cli.replay;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.TermsOptions;
import org.wardline.events.Hospital;
import org.wardline.files.FaresFile;
import org.wardline.files.TypedSettings;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Submission;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that turn a rerun into a draft on other terms. */
final class WhatIfOptions {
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
  boolean isAsked() {
    return own.options().stream().anyMatch(own.commandLine().getParseResult()::hasMatchedOption);
  }

  Submission change(Submission logged, Consumer<String> notices) {
    Hospital hospital = logged.input().hospital();
    if (fares != null) {
      hospital = FaresFile.reprice(logged.input(), fares, notices);
    }
    if (pointPrice != null) {
      hospital =
          Hospital.newBuilder(hospital)
              .setPointPrice(TypedSettings.pointPrice(pointPrice, hospital))
              .build();
    }
    Submission changed =
        new Submission(new WeekInput(hospital, logged.input().wards()), terms.over(logged.terms()));
    TermsOptions.requireFit(changed.terms(), changed.input());
    return changed;
  }
}
