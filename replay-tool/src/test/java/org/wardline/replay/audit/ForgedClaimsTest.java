package org.wardline.replay.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wardline.events.ClaimsCalled;
import org.wardline.events.ClaimsClosed;
import org.wardline.events.ClaimsMade;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.PastShift;
import org.wardline.events.Preference;
import org.wardline.events.SharingAnnounced;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.SharingWards;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Alteration;
import org.wardline.replay.Audited;
import org.wardline.replay.Forger;

/** Logs of wards that share Ann, changed by someone who can make digests. */
class ForgedClaimsTest {
  private static final LocalDate MONDAY = SharingWards.MONDAY;

  /** Ann works Monday night in W and Thursday morning in X. */
  private static final List<Event> LOG =
      Audited.log(
          new Submission(
              new SharingWards()
                  .ward("W", "ann", "bea")
                  .ward("X", "ann", "cleo")
                  .needs("W", "Night", 0)
                  .needs("X", "Morning", 1, 3)
                  .wish("W", "bea", Preference.REFUSE, 0)
                  .wish("X", "cleo", Preference.REFUSE, 3)
                  .week(),
              NightAndMorning.TERMS));

  @Test
  void aWardMayNotGiveAShiftThatItDoesNotHold() {
    assertThat(
            fault(
                OwnBestFound.class,
                "ward/X",
                it -> Forger.with(it, "ann", "body", "duties", 0, "person")))
        .contains("which the ward does not hold");
  }

  @Test
  void herRulesCountTheShiftsOfBothWards() {
    List<PastShift> held =
        List.of(
            new PastShift("ann", MONDAY.plusDays(1), "Morning"),
            new PastShift("ann", MONDAY.plusDays(3), "Morning"));

    assertThat(fault(ShiftsClaimed.class, "ward/X", it -> Forger.with(it, held, "body", "held")))
        .contains("min_rest_hours");
  }

  @Test
  void twoWardsMayNotHoldHerAtOnce() {
    List<PastShift> held = List.of(new PastShift("ann", MONDAY, "Night"));

    assertThat(fault(ShiftsClaimed.class, "ward/X", it -> Forger.with(it, held, "body", "held")))
        .contains("when W has them on");
  }

  @Test
  void aWardMayNotTellOfItsOtherPeople() {
    assertThat(
            fault(
                ShiftsClaimed.class,
                "ward/X",
                it -> Forger.with(it, "cleo", "body", "held", 0, "person")))
        .contains("who does not work there");
  }

  @Test
  void claimsMayNotGoToTheTransportAgent() {
    assertThat(
            fault(
                ShiftsClaimed.class,
                "ward/X",
                it -> Forger.with(it, Address.TRANSPORT, "recipient")))
        .contains("only a ward may receive it");
  }

  @Test
  void aShiftThatIsHeldAndNotGivenMustShowAsAGap() {
    List<PastShift> held =
        List.of(
            new PastShift("ann", MONDAY.plusDays(3), "Morning"),
            new PastShift("ann", MONDAY.plusDays(5), "Morning"));

    assertThat(fault(ShiftsClaimed.class, "ward/X", it -> Forger.with(it, held, "body", "held")))
        .contains("it hides gaps");
  }

  @Test
  void bothWardsMustKnowThatSheIsShared() {
    assertThat(
            fault(
                WardBriefed.class,
                Address.BATCH,
                it -> Forger.with(it, "Another", "body", "ward", "staff", 0, "name")))
        .contains("disagree on where ann works");
  }

  @Test
  void everyFieldOfTheTurnsAndOfTheFinalClaimsIsChecked() {
    Set<String> caught = new TreeSet<>();
    Set<String> missed = new TreeSet<>();
    for (Class<?> kind :
        List.of(
            SharingAnnounced.class,
            ClaimsCalled.class,
            ShiftsClaimed.class,
            ClaimsMade.class,
            ClaimsClosed.class)) {
      int index = last(kind, it -> true);
      for (Alteration alteration : Alteration.of(LOG.get(index))) {
        if (!alteration.field().startsWith("Event")) {
          (Audit.of(forged(index, alteration.altered())).passed() ? missed : caught)
              .add(alteration.field());
        }
      }
    }

    assertThat(missed).isEmpty();
    assertThat(caught).hasSizeGreaterThan(12);
  }

  /** Changes the sender's last event of a kind. */
  private static String fault(Class<?> kind, String sender, UnaryOperator<Event> change) {
    int index = last(kind, it -> it.getSender().equals(sender));
    return Audit.of(forged(index, change.apply(LOG.get(index)))).fault().orElseThrow().reason();
  }

  private static int last(Class<?> kind, Predicate<Event> chosen) {
    return IntStream.range(0, LOG.size())
        .filter(i -> kind.isInstance(LOG.get(i).getBody()) && chosen.test(LOG.get(i)))
        .max()
        .orElseThrow();
  }

  private static List<Event> forged(int index, Event event) {
    List<Event> log = new ArrayList<>(LOG);
    log.set(index, event);
    return Forger.sign(log);
  }
}
