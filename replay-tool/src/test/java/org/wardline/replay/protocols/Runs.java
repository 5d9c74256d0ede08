package org.wardline.replay.protocols;

import static org.wardline.planning.week.SettledWeek.bodies;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.wardline.events.Calendar;
import org.wardline.events.ChangeRuled;
import org.wardline.events.Demand;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.OwnBestFound;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Request;
import org.wardline.events.RosterDrafted;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.Shift;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;
import org.wardline.replay.audit.wards.WardProgress;

/** The sample hospital under the paper's protocols. */
final class Runs {
  static final String PAPERS_PROTOCOLS = "org.wardline.replay.protocols.Runs#protocols";

  private static final double EFFORT = 0.02;

  private Runs() {}

  static List<String> protocols() {
    return List.of("pool", "synchronized", "concurrent", "resource-managers", "token");
  }

  static Terms.Builder terms(String protocol) {
    return Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(EFFORT);
  }

  static WeekInput input() {
    return Samples.submission("none").input();
  }

  static List<Event> audited(WeekInput input, Terms.Builder terms) {
    return Audited.log(new Submission(input, terms.build()));
  }

  static List<Event> audited(String protocol, ProtocolOptions.Builder options) {
    return audited(input(), terms(protocol).setOptions(options.build()));
  }

  static List<Event> audited(String protocol) {
    return audited(input(), terms(protocol));
  }

  /** Audits ward A's drafts in the sample market as if the ward had had other terms. */
  static void auditDraftsOfA(UnaryOperator<Ward> change) {
    List<Event> ofA =
        Samples.market().stream().filter(it -> it.getSender().equals("ward/A")).toList();
    WardBriefed brief = bodies(Samples.market(), WardBriefed.class).get(0);
    WardProgress progress =
        new WardProgress(
            WardBriefed.newBuilder(brief).setWard(change.apply(brief.getWard())).build());
    progress.ownBest(bodies(ofA, OwnBestFound.class).get(0));
    bodies(ofA, RosterDrafted.class).forEach(progress::draft);
  }

  /** The sample week's demand and wishes, repeated for so many days. */
  static WeekInput lasting(int days, List<Shift> shifts) {
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar()).setDays(days).setShifts(shifts).build();
    List<LocalDate> dates = new Week(calendar).days();
    return new WeekInput(
            Hospital.newBuilder(Samples.hospital()).setCalendar(calendar).build(), input().wards())
        .withEachWard(
            ward ->
                Ward.newBuilder(ward)
                    .setDemand(
                        weekly(
                            ward.getDemand(),
                            dates,
                            Demand::getDay,
                            (it, day) -> Demand.newBuilder(it).setDay(day).build()))
                    .setRequests(
                        weekly(
                            ward.getRequests(),
                            dates,
                            Request::getDay,
                            (it, day) -> Request.newBuilder(it).setDay(day).build()))
                    .build());
  }

  private static <T> List<T> weekly(
      List<T> week,
      List<LocalDate> dates,
      Function<T, LocalDate> dayOf,
      BiFunction<T, LocalDate, T> moved) {
    return dates.stream()
        .flatMap(
            date ->
                week.stream()
                    .filter(it -> dayOf.apply(it).getDayOfWeek() == date.getDayOfWeek())
                    .map(it -> moved.apply(it, date)))
        .toList();
  }

  /** Six wards, some with room to give. */
  static WeekInput largerInput() {
    WeekInput sample = input();
    List<Ward> wards = new ArrayList<>();
    for (Ward ward : sample.wards()) {
      wards.add(ward);
      wards.add(Ward.newBuilder(ward).setName(ward.getName() + "2").setMaxQualityLoss(30).build());
    }
    return new WeekInput(sample.hospital(), wards);
  }

  /** A run of the token protocol in which a bid buys a change and seats are auctioned. */
  static List<Event> withBids() {
    return LongStream.range(0, 40)
        .mapToObj(seed -> audited(largerInput(), terms("token").setSeed(seed)))
        .filter(log -> !bodies(log, SeatBidPlaced.class).isEmpty())
        .filter(
            log ->
                bodies(log, ChangeRuled.class).stream().anyMatch(it -> it.getPayments().size() > 1))
        .findFirst()
        .orElseThrow();
  }
}
