package org.wardline.cli.jvm;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.management.JMException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Terms;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.Submission;

class OptimisingCompilerTest {
  @AfterEach
  void leaveNoDirective() throws JMException {
    OptimisingCompiler.allow();
    OptimisingCompiler.command("compilerDirectivesClear");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, true", "3, 1, true", "4, 1, false", "1, 4, false", "0.1, 7, true"})
  void isHeldBackUntilThereIsEnoughWork(double effort, int runs, boolean heldBack)
      throws JMException {
    Terms terms = Terms.newBuilder(NightAndMorning.TERMS).setEffort(effort).build();
    Submission week = new Submission(new NightAndMorning().week(NightAndMorning.MONDAY), terms);
    OptimisingCompiler.holdBack(List.of("-Xmx3g", "-XX:Tier4CompileThreshold=1"));

    OptimisingCompiler.allowFor(nCopies(runs, week));

    assertThat(isHeldBack()).isEqualTo(heldBack);
  }

  /** With no other compiler, to hold it back would leave only the interpreter. */
  @Test
  void isLeftAloneIfTheUserHasChosenTheCompilers() throws JMException {
    OptimisingCompiler.holdBack(List.of("-XX:-TieredCompilation"));

    assertThat(isHeldBack()).isFalse();
  }

  private static boolean isHeldBack() throws JMException {
    String directives = OptimisingCompiler.command("compilerDirectivesPrint");
    return directives.contains("Exclude:true") && !directives.contains("org/wardline/");
  }
}
