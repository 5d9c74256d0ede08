package org.wardline.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.ComingDays;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.Audit;

/**
 * Commuters like the period's last Night, but their taxi costs more than their wishes are worth. A
 * local who takes that Night cannot work the next Day.
 */
class LookAheadProtocolsTest {
  private static final WeekInput HOSPITAL = TinyHospital.generate(0);
  private static final LocalDate SUNDAY = HOSPITAL.firstDay().plusDays(6);
  private static final LocalDate MONDAY = SUNDAY.plusDays(1);
  private static final String COMMUTER = "commuter";
  private static final String LOCAL = "local";

  static Stream<String> protocols() {
    return ProtocolName.choices().stream().filter(it -> !it.equals(ProtocolName.NONE.text()));
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void theTaxiIsSavedIfNothingComesOrEnoughPeopleAreLeft(String protocol) {
    ComingDays nothing = new ComingDays(0, List.of(), List.of(), List.of(), List.of());

    assertThat(localsOnTheNight(protocol, 1, nothing)).isEqualTo(1);
    assertThat(localsOnTheNight(protocol, 2, nothing)).isEqualTo(2);
    assertThat(localsOnTheNight(protocol, 2, nextDay(List.of(), List.of()))).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void noSavingCostsAComingPin(String protocol) {
    Pin pin = Pin.newBuilder().setPerson(LOCAL + 0).setDay(MONDAY).setShift("Day").build();

    assertThat(localsOnTheNight(protocol, 2, nextDay(List.of(), List.of(pin)))).isLessThan(2);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void noSavingTakesTheLastPersonWhoCanFillAComingPlace(String protocol) {
    assertThat(localsOnTheNight(protocol, 1, nextDay(refusals(1), List.of()))).isZero();
    assertThat(localsOnTheNight(protocol, 2, nextDay(refusals(2), List.of()))).isLessThan(2);
  }

  private static ComingDays nextDay(List<Request> requests, List<Pin> pins) {
    return new ComingDays(
        7, List.of(Samples.demand(MONDAY, "Day", "care", 1)), requests, List.of(), pins);
  }

  private static List<Request> refusals(int commuters) {
    return ofCommuters(commuters, MONDAY, "Day", Preference.REFUSE);
  }

  /** The ward has so many commuters, so many locals, and so many places on the Night. */
  private static long localsOnTheNight(String protocol, int size, ComingDays coming) {
    Stream<Person.Builder> staff =
        Stream.concat(people(COMMUTER, size).map(it -> it.setTown("Upper")), people(LOCAL, size));
    Ward ward =
        Ward.newBuilder(HOSPITAL.wards().get(0))
            .setStaff(staff.map(Person.Builder::build).toList())
            .setDemand(List.of(Samples.demand(SUNDAY, "Night", "care", size)))
            .setRequests(ofCommuters(size, SUNDAY, "Night", Preference.LIKE))
            .setMaxQualityLoss(100)
            .setComing(coming)
            .build();
    Terms terms = Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(0.1).build();
    List<Event> log =
        Agents.negotiate(new Submission(new WeekInput(HOSPITAL.hospital(), List.of(ward)), terms));

    assertThat(Audit.of(log).fault()).isEmpty();
    List<Duty> duties = SettledWeek.of(log).wards().get(0).duties();
    assertThat(duties).hasSize(size);
    return duties.stream().filter(it -> it.getPerson().startsWith(LOCAL)).count();
  }

  private static Stream<Person.Builder> people(String kind, int count) {
    return IntStream.range(0, count).mapToObj(number -> Samples.person(kind + number));
  }

  private static List<Request> ofCommuters(
      int count, LocalDate day, String shift, Preference preference) {
    return people(COMMUTER, count)
        .map(it -> Request.newBuilder().setPerson(it.getId()).setPreference(preference))
        .map(it -> it.setDay(day).setShift(shift).build())
        .toList();
  }
}
