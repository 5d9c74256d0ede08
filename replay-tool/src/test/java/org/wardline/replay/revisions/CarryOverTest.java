package org.wardline.replay.revisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.SUNDAY;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.Calendar;
import org.wardline.events.DayOff;
import org.wardline.events.Direction;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.PastSeats;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.carry.LonePlan;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.Audited;

class CarryOverTest {
  private static final SettledWeek EARLIER = SettledWeek.of(Samples.market());
  private static final WardWeek A = EARLIER.wards().get(0);
  private static final List<PastShift> WORKED =
      Stream.concat(
              A.ward().getHistory().stream(),
              A.duties().stream()
                  .map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift())))
          .sorted()
          .toList();

  @Test
  void theNextWeekHasTheShiftsTheLossesAndTheRides() {
    WeekInput next = after(7, bare(A).build());

    assertThat(next.wards().get(0).getHistory()).isEqualTo(WORKED);
    assertThat(GivenUp.in(EARLIER.hospital(), A).stream().mapToLong(GivenUp::points).sum())
        .isEqualTo(A.ownBestScore() - A.score());
    assertThat(next.wards().get(0).getLosses())
        .isNotEmpty()
        .allMatch(loss -> loss.getWeek().equals(SUNDAY) && loss.getPoints() > 0);
    assertThat(next.hospital().getLastRides().stream().mapToInt(PastSeats::getCount).sum())
        .isEqualTo(
            EARLIER.rides().stream()
                .filter(it -> !it.isFallback() && it.trip().getDirection() == Direction.PICKUP)
                .mapToInt(it -> it.passengers().size())
                .sum());
  }

  @Test
  void theFilesGoBeforeTheLogForThePersonAndDayThatTheyName() {
    List<PastShift> single =
        WORKED.stream()
            .filter(it -> workedBy(it.getPerson()).stream().filter(sameDay(it)).count() == 1)
            .toList();
    PastShift swapped = single.get(1);
    PastShift sick = single.get(single.size() - 1);
    PastShift instead =
        PastShift.newBuilder(swapped)
            .setShift(swapped.getShift().equals("Day") ? "Night" : "Day")
            .build();
    Ward ward =
        bare(A)
            .setHistory(List.of(instead))
            .setDaysOff(List.of(new DayOff(sick.getPerson(), sick.getDay())))
            .build();

    assertThat(after(7, ward).wards().get(0).getHistory())
        .contains(instead)
        .doesNotContain(swapped, sick)
        .hasSize(WORKED.size() - 1);
  }

  @Test
  void anOverlapIsPlannedAgainAndWhatIsOverThirteenWeeksOldIsDropped() {
    assertThat(after(3, bare(A).build()).wards().get(0).getHistory())
        .isEqualTo(WORKED.stream().filter(it -> it.getDay().isBefore(SUNDAY.plusDays(3))).toList());

    Ward late = after(91 + 3, bare(A).build()).wards().get(0);
    assertThat(late.getHistory())
        .isEqualTo(WORKED.stream().filter(it -> it.getDay().isAfter(SUNDAY.plusDays(2))).toList());
    assertThat(late.getLosses()).isEmpty();
  }

  @Test
  void leaversAreDroppedNewcomersHaveNoPastAndMoversKeepTheirs() {
    List<Person> staff = A.ward().getStaff();
    Ward stayed = bare(A).setStaff(List.of(staff.get(0), Samples.person("new").build())).build();
    Ward joined = bare(A).setName("D").setStaff(List.of(staff.get(1))).build();

    List<Ward> wards =
        after(
                7,
                stayed,
                joined,
                bare(EARLIER.wards().get(1)).build(),
                bare(EARLIER.wards().get(2)).build())
            .wards();

    assertThat(wards.get(0).getHistory()).isEqualTo(workedBy("n0"));
    assertThat(wards.get(1).getHistory()).isEqualTo(workedBy("n1")).isNotEmpty();
  }

  @Test
  void aWardHearsOnlyOfLastWeeksRidesOnItsOwnLinesAndTheAuditAgrees() {
    WeekInput next = after(0, Samples.living(A.ward(), "Port"), EARLIER.wards().get(1).ward());

    List<Event> log = Audited.log(new Submission(next, EARLIER.opening().getTerms()));

    assertThat(next.hospital().getLastRides()).extracting(PastSeats::getTown).contains("Hill");
    assertThat(SettledWeek.bodies(log, WardBriefed.class).get(0).getHospital().getLastRides())
        .allMatch(seats -> seats.getTown().equals("Port"));
  }

  private static Predicate<PastShift> sameDay(PastShift shift) {
    return other -> other.getDay().equals(shift.getDay());
  }

  private static List<PastShift> workedBy(String id) {
    return WORKED.stream().filter(it -> it.getPerson().equals(id)).toList();
  }

  private static Ward.Builder bare(WardWeek ward) {
    return Ward.newBuilder(ward.ward()).setHistory(List.of());
  }

  private static WeekInput after(int days, Ward... wards) {
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar()).setFirstDay(SUNDAY.plusDays(days)).build();
    Hospital hospital = Hospital.newBuilder(EARLIER.hospital()).setCalendar(calendar).build();
    return LonePlan.carriedInto(new WeekInput(hospital, List.of(wards)), EARLIER);
  }
}
