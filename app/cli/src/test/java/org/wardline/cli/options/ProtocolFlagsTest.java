package org.wardline.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.FirstGuess;
import org.wardline.events.PoolSearch;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Terms;
import org.wardline.events.Weekday;
import org.wardline.events.WeeklySlot;
import org.wardline.planning.BadInputException;
import picocli.CommandLine;

class ProtocolFlagsTest {
  @Test
  void theOptionsGoIntoTheTerms() {
    assertThat(terms("--protocol=pool;--no-steering;--pool-search=hill-climbing").getOptions())
        .isEqualTo(
            ProtocolOptions.newBuilder()
                .setSteering(false)
                .setPoolSearch(PoolSearch.HILL_CLIMBING)
                .build());
    assertThat(terms("--protocol=token;--first-guess=sun Night, Tuesday Long day").getOptions())
        .isEqualTo(
            ProtocolOptions.newBuilder()
                .setFirstGuess(FirstGuess.GIVEN)
                .setGivenSlots(
                    List.of(
                        new WeeklySlot(Weekday.SUNDAY, "Night"),
                        new WeeklySlot(Weekday.TUESDAY, "Long day")))
                .build());
  }

  @Test
  void namingADefaultMakesTheSameRun() {
    assertThat(terms("--protocol=token;--first-guess=last-week"))
        .isEqualTo(terms("--protocol=token"));
  }

  @ParameterizedTest
  @CsvSource({
    "--no-steering, add --protocol pool",
    "--protocol=pool;--pool-search=luck, Use one of complete",
    "--protocol=concurrent;--hospital-range=-1, from 0 up",
    "--protocol=token;--first-guess=Night, is not a weekday and a shift",
    "--protocol=token;--first-guess=, is not a weekday and a shift"
  })
  void aMistakeGetsARemedy(String options, String remedy) {
    assertThatThrownBy(() -> terms(options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(remedy);
  }

  private static Terms terms(String options) {
    return CommandLine.populateCommand(new TermsOptions(), options.split(";", -1)).terms();
  }
}
