package org.wardline.cli.options;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.FirstGuess;
import org.wardline.events.Hospital;
import org.wardline.events.PoolSearch;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Shift;
import org.wardline.events.Terms;
import org.wardline.events.WeeklySlot;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Keywords;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.RunTerms;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import picocli.CommandLine.Option;

/** The options that only some protocols have. */
final class ProtocolFlags {
  private static final Keywords<PoolSearch> SEARCHES =
      new Keywords<PoolSearch>("a method")
          .with(PoolSearch.COMPLETE, "complete")
          .with(PoolSearch.HILL_CLIMBING, "hill-climbing")
          .with(PoolSearch.TABU, "tabu");
  private static final Keywords<FirstGuess> GUESSES =
      new Keywords<FirstGuess>("a guess")
          .with(FirstGuess.LAST_WEEK, "last-week")
          .with(FirstGuess.RANDOM, "random");

  @Option(names = "--no-steering", description = "pool: do not steer the wards.")
  private boolean noSteering;

  @Option(
      names = "--pool-search",
      paramLabel = "METHOD",
      description = "pool: use only complete, hill-climbing or tabu (default: each in turn).")
  private @Nullable String poolSearch;

  @Option(
      names = "--hospital-range",
      paramLabel = "POINTS",
      description =
          "synchronized, concurrent, resource-managers: the most that all wards together give up.")
  private @Nullable Long hospitalRange;

  @Option(
      names = "--first-guess",
      paramLabel = "SLOTS",
      description =
          "token: last-week (the default), random, or slots such as \"Sun Night,Tue Evening\".")
  private @Nullable String firstGuess;

  /** The terms, changed by the options that were typed. */
  Terms over(Terms terms) {
    ProtocolOptions before = new RunTerms(terms).options();
    ProtocolOptions.Builder options = ProtocolOptions.newBuilder(before);
    if (noSteering) {
      requireProtocol("--no-steering", terms, ProtocolName.POOL);
      options.setSteering(false);
    }
    if (poolSearch != null) {
      requireProtocol("--pool-search", terms, ProtocolName.POOL);
      options.setPoolSearch(SEARCHES.find(poolSearch).orElseThrow(this::unknownSearch));
    }
    if (hospitalRange != null) {
      requireProtocol(
          "--hospital-range",
          terms,
          ProtocolName.SYNCHRONIZED,
          ProtocolName.CONCURRENT,
          ProtocolName.RESOURCE_MANAGERS);
      if (hospitalRange < 0 || hospitalRange > Integer.MAX_VALUE) {
        throw new BadInputException("--hospital-range: give points from 0 up, such as 2000.");
      }
      options.setHospitalRange(hospitalRange);
    }
    if (firstGuess != null) {
      requireProtocol("--first-guess", terms, ProtocolName.TOKEN);
      FirstGuess guess = GUESSES.find(firstGuess).orElse(FirstGuess.GIVEN);
      options.setFirstGuess(guess);
      options.setGivenSlots(guess == FirstGuess.GIVEN ? slots(firstGuess) : List.of());
    }
    ProtocolOptions after = options.build();
    // Naming a default must not make a retry look like another run.
    return after.equals(before) ? terms : Terms.newBuilder(terms).setOptions(after).build();
  }

  /** Objects to a given slot whose shift the hospital does not have. */
  static void requireKnownShifts(Terms terms, Hospital hospital) {
    List<String> shifts = hospital.getCalendar().getShifts().stream().map(Shift::getName).toList();
    for (WeeklySlot slot : new RunTerms(terms).options().getGivenSlots()) {
      if (!shifts.contains(slot.getShift())) {
        throw new BadInputException(
            "--first-guess: there is no shift %s. Use one of %s."
                .formatted(slot.getShift(), String.join(", ", shifts)));
      }
    }
  }

  private static void requireProtocol(String option, Terms terms, ProtocolName... takers) {
    List<String> protocols = Stream.of(takers).map(ProtocolName::text).toList();
    if (!protocols.contains(terms.getProtocol())) {
      throw new BadInputException(
          "%s means nothing to %s. Leave it out, or add --protocol %s."
              .formatted(option, terms.getProtocol(), String.join(" or ", protocols)));
    }
  }

  private BadInputException unknownSearch() {
    return new BadInputException(
        "--pool-search: there is no %s. Use one of %s."
            .formatted(poolSearch, String.join(", ", SEARCHES.words())));
  }

  private static List<WeeklySlot> slots(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip).map(ProtocolFlags::slot).toList();
  }

  private static WeeklySlot slot(String text) {
    String[] words = text.split("\\s+", 2);
    Optional<DayOfWeek> day = CalendarWords.weekday(words[0]);
    if (words.length < 2 || day.isEmpty()) {
      throw new BadInputException(
          ("--first-guess: \"%s\" is not a weekday and a shift. Write last-week, random, or slots"
                  + " such as \"Sun Night,Tue Evening\".")
              .formatted(text));
    }
    return new WeeklySlot(Week.weekday(day.get()), words[1]);
  }
}
