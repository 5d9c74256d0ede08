package org.wardline.replay.audit.rides;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.BookedSeat;
import org.wardline.events.Cutoff;
import org.wardline.events.Hospital;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.events.ShortNotice;
import org.wardline.events.TripBooked;
import org.wardline.events.VehicleLimit;
import org.wardline.planning.Samples;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.rides.MondayTrip.Commuter;
import org.wardline.transport.plan.PlanTracker;

/** Trips that are booked again: the transport agent, the audit and brute force must agree. */
class RebookingTest {
  private static final String PICKUP = "2027-03-22-0700-pickup-East-";
  private static final ShortNotice NO_PROTECTION = new ShortNotice(48, 0);

  private static List<Commuter> from(String town, String... wards) {
    return Stream.of(wards).map(ward -> new Commuter(ward, town)).toList();
  }

  private static List<Commuter> both(List<Commuter> some, List<Commuter> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static List<String> pickups(List<TripBooked> trips) {
    return trips.get(0).getRides().stream()
        .map(
            ride ->
                ride.getId().replace(PICKUP, "")
                    + " "
                    + ride.getVehicle()
                    + " "
                    + ride.getSeats().stream().map(BookedSeat::getWard).sorted().collect(joining()))
        .toList();
  }

  private static List<Commuter> randomRiders(Random random, int count, IntFunction<String> ward) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Commuter(ward.apply(i), MondayTrip.TOWNS.get(random.nextInt(3))))
        .toList();
  }

  @Test
  void aBookedTaxiRunsWithTwoButNoneIsHiredForTwo() {
    MondayTrip trip = MondayTrip.withTaxiAt(43);
    List<TripBooked> first = trip.book(both(from("Far", "a", "b", "c"), from("Near", "x", "y")));
    List<Commuter> riders = both(from("Far", "b", "c"), from("Near", "x", "y"));

    List<TripBooked> repaired = trip.repairing(first, 2, 100, null).book(riders);

    assertThat(pickups(repaired))
        .hasSize(3)
        .isSubsetOf(pickups(first).stream().map(it -> it.replace("abc", "bc")).toList());
    assertThatThrownBy(() -> trip.replacing(first, 2).audit(riders, repaired))
        .hasMessageContaining("no taxi can be hired for 2");
    assertThatThrownBy(
            () ->
                trip.repairing(first, 2, 100, null)
                    .audit(riders, trip.replacing(first, 2).book(riders)))
        .hasMessageContaining("the best is a cost of 103");
  }

  @ParameterizedTest
  @CsvSource({
    "45, 40, taxi",
    "46, 40, fallback",
    "45, 48, taxi",
    "45, 49, fallback",
    "30, 49, taxi"
  })
  void aSeatIsLostAtShortNoticeOnlyToSaveMoreThanHalfAFallbackFare(
      long fare, int hoursBefore, String vehicle) {
    MondayTrip trip = MondayTrip.withTaxiAt(fare);
    List<TripBooked> first = trip.book(from("Far", "a", "b", "c"));

    List<TripBooked> repaired = trip.repairing(first, 2, hoursBefore, null).book(from("Far", "c"));

    assertThat(repaired.get(0).getRides()).extracting(Ride::getVehicle).containsExactly(vehicle);
  }

  @Test
  void newcomersTakeNobodysSeatToSaveALittle() {
    MondayTrip trip =
        MondayTrip.with(
            3, List.of(new VehicleLimit("East", 1)), Samples.fare("East", "taxi", 4, 43, 0, 1));
    List<TripBooked> first = trip.book(from("Far", "a", "b", "c"));
    List<Commuter> riders = both(from("Far", "a", "b", "c"), from("Near", "w", "x", "y", "z"));

    List<TripBooked> thrifty = trip.repairing(first, 2, 10, NO_PROTECTION).book(riders);

    assertThat(pickups(thrifty)).contains("1-v2 taxi wxyz");
    assertThat(pickups(trip.repairing(first, 2, 10, null).book(riders))).contains("1 taxi abc");
    assertThatThrownBy(() -> trip.repairing(first, 2, 10, null).audit(riders, thrifty))
        .hasMessageContaining("3 seats lost");
  }

  @Test
  void aBidMustSaveEnoughForTheSeatThatItCostsSomeoneElse() {
    MondayTrip trip = MondayTrip.withTaxiAt(50);
    PlanTracker tracker =
        trip.repairing(trip.book(from("Far", "a", "b", "c")), 2, 10, null)
            .tracker(from("Far", "a", "b"));
    List<Seats> leaves = List.of(new Seats(MondayTrip.MONDAY, "Day", "Far", -1));

    assertThat(tracker.transportPrice("a", leaves)).isEqualTo(2 * (30 - 50));
    assertThat(tracker.isWorthwhile("a", leaves, 9)).isTrue();
    assertThat(tracker.isWorthwhile("a", leaves, 10)).isFalse();
    assertThat(tracker.agree(List.of(new PlanTracker.Change("a", 1, leaves, 9)))).isEqualTo(40);
    assertThat(tracker.settle().transportCost()).isEqualTo(tracker.transportCost()).isEqualTo(60);
  }

  @Test
  void theAuditCatchesAnIdThatIsReusedInventedOrDropped() {
    MondayTrip trip = MondayTrip.withTaxiAt(43);
    List<TripBooked> first = trip.book(from("Far", "a", "b"));
    MondayTrip again = trip.replacing(first, 3);
    List<Commuter> riders = from("Far", "b", "c");
    List<TripBooked> second = again.book(riders);

    assertThat(pickups(second)).containsExactly("2 fallback b", "2-v3 fallback c");
    assertThatThrownBy(
            () -> again.audit(riders, Forger.with(second, PICKUP + "1", 0, "rides", 1, "id")))
        .hasMessageContaining("was that of another ride");
    assertThatThrownBy(
            () -> again.audit(riders, Forger.with(second, PICKUP + "2-v2", 0, "rides", 1, "id")))
        .hasMessageContaining("the id of a new ride");
    assertThatThrownBy(
            () -> again.audit(riders, Forger.with(second, PICKUP + "1-v3", 0, "rides", 0, "id")))
        .hasMessageContaining("should have its id");
  }

  @Test
  void aLatecomerOnAClosedTripGetsANewId() {
    MondayTrip trip = MondayTrip.withTaxiAt(43);
    Hospital open = trip.repairing(trip.book(from("Far", "a", "b", "c")), 2, 1, null).hospital();
    List<Cutoff> closing =
        List.of(
            new Cutoff(
                "East", requireNonNull(open.getRepair()).getFrom().plus(Duration.ofHours(2))));
    MondayTrip closed = new MondayTrip(Forger.with(open, closing, "repair", "cutoffs"));
    List<Commuter> riders = from("Far", "a", "b", "c", "d");
    List<TripBooked> repaired = closed.book(riders);

    assertThat(pickups(repaired)).containsExactly("1 taxi abc", "2-v2 fallback d");
    assertThatThrownBy(
            () -> closed.audit(riders, Forger.with(repaired, PICKUP + "2", 0, "rides", 1, "id")))
        .hasMessageContaining("the id of a new ride");
  }

  @Test
  void aRepairBooksTheBestOfAllMixesAndTheAuditAcceptsNoWorse() {
    Random random = new Random(12);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      MondayTrip trip = MondayTrip.random(random);
      List<Commuter> before = randomRiders(random, 3 + random.nextInt(5), i -> "old" + i);
      List<TripBooked> first = trip.book(before);
      int staying = 1 + random.nextInt(Math.min(5, before.size() - 1));
      List<Commuter> riders =
          both(
              before.subList(0, staying),
              randomRiders(random, random.nextInt(7 - staying), i -> "new" + i));
      int percent = 50 * random.nextInt(4);
      MondayTrip repair = trip.repairing(first, 2, 10, new ShortNotice(48, percent));
      EveryMix mixes = new EveryMix(trip.hospital(), first.get(0).getRides(), percent);

      EveryMix.Outcome best = mixes.best(riders);

      assertThat(mixes.of(repair.book(riders).get(0).getRides()))
          .as("trial %s", trial)
          .isEqualTo(best);
      List<TripBooked> anew = trip.replacing(first, 2).book(riders);
      if (mixes.of(anew.get(0).getRides()).cost() != best.cost()) {
        assertThatThrownBy(() -> repair.audit(riders, anew))
            .hasMessageContaining("but the best is");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  @Test
  void anIdNeverComesBackAndTheSameRidersKeepEveryRide() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      MondayTrip trip = MondayTrip.random(random);
      List<Commuter> riders =
          randomRiders(random, 2 + random.nextInt(14), i -> "w" + random.nextInt(3));
      List<TripBooked> trips = trip.book(riders);
      Set<String> retired = new HashSet<>();
      for (int edition = 2; edition < 10; edition += 2) {
        riders =
            both(
                riders.subList(1 + random.nextInt(Math.min(2, riders.size())), riders.size()),
                randomRiders(random, 1 + random.nextInt(2), i -> "w" + random.nextInt(3)));
        boolean repairs = random.nextBoolean();
        List<TripBooked> next =
            (repairs ? trip.repairing(trips, edition, 10, null) : trip.replacing(trips, edition))
                .book(riders);
        List<TripBooked> same =
            (repairs
                    ? trip.repairing(next, edition + 1, 10, null)
                    : trip.replacing(next, edition + 1))
                .book(riders);

        assertThat(ids(next)).noneMatch(retired::contains);
        assertThat(same.toString()).isEqualTo(next.toString());
        ids(trips).stream().filter(id -> !ids(next).contains(id)).forEach(retired::add);
        trips = next;
      }
    }
  }

  @Test
  void aTripThatIsTooLargeToSearchStillKeepsItsVehicles() {
    MondayTrip trip = MondayTrip.withTaxiAt(43);
    List<Commuter> riders =
        IntStream.range(0, 84)
            .mapToObj(i -> new Commuter("w" + i, MondayTrip.TOWNS.get(i % 3)))
            .toList();
    List<TripBooked> first = trip.book(riders);

    List<TripBooked> repaired = trip.repairing(first, 2, 10, null).book(riders.subList(1, 84));

    assertThat(repaired).noneMatch(TripBooked::getProvenCheapest);
    assertThat(pickups(repaired))
        .isEqualTo(pickups(first).stream().map(it -> it.replace("w0", "")).toList());
  }

  private static List<String> ids(List<TripBooked> trips) {
    return trips.stream().flatMap(trip -> trip.getRides().stream()).map(Ride::getId).toList();
  }
}
