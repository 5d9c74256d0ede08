package org.wardline.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.billing.RideCharge;
import org.wardline.events.Event;
import org.wardline.events.ManagerLaunched;
import org.wardline.events.Terms;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;
import org.wardline.transport.billing.BillChange;

/** Every protocol, on random hospitals, under a network that does its worst. */
@Tag("slow")
class FaultSimulationTest {
  private static final int HOSPITALS = 12;
  private static final int FIRST_WITH_SHARED_NURSES = 10;
  private static final int SEEDS_PER_HOSPITAL = 4;
  private static final double EFFORT = 0.002;

  static Stream<Arguments> runs() {
    return ProtocolName.choices().stream()
        .flatMap(
            protocol -> LongStream.range(0, HOSPITALS).mapToObj(n -> Arguments.of(protocol, n)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void faultsChangeNothing(String protocol, long hospital) {
    List<Event> inputs = inputs(protocol, hospital);
    List<Event> calm = InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true);
    SettledWeek week = SettledWeek.of(calm);
    assertThat(Audit.of(calm).fault()).isEmpty();
    assertThat(week.total()).isLessThanOrEqualTo(week.settlement().getInitialTransportCost());

    for (long seed : seeds(hospital)) {
      HostileNetwork network = new HostileNetwork(seed);
      assertThat(digests(network.run(inputs, calm.size())))
          .as("seed %d", seed)
          .isEqualTo(digests(calm));
      assertBilledOnce(network, week);
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aSilentWardKeepsWhatItAgreedAndTheRestGoOn(String protocol, long hospital) {
    List<Event> inputs = inputs(protocol, hospital);
    List<Event> calm = InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true);

    for (long seed : seeds(hospital)) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String victim = "W" + (1 + random.nextInt(4));
      long said = calm.stream().filter(e -> e.getSender().equals(Address.ward(victim))).count();
      HostileNetwork network = new HostileNetwork(seed);
      network.silence(victim, random.nextInt((int) said));

      List<Event> log = network.run(inputs, calm.size());

      SettledWeek week = SettledWeek.of(log);
      assertThat(Audit.of(log).fault()).as("seed %d", seed).isEmpty();
      assertThat(Rerun.of(log).difference()).as("seed %d", seed).isEmpty();
      assertBilledOnce(network, week);
      assertThat(week.wards())
          .filteredOn(ward -> ward.outcome().getTimedOut())
          .as("seed %d", seed)
          .extracting(WardWeek::name)
          .contains(victim);
    }
  }

  @ParameterizedTest
  @CsvSource({"token, 1", "token, 2", "resource-managers, 1", "resource-managers, 2"})
  void peersThatWakeAtADeadlineLeaveALogThatPasses(String protocol, int deadline) {
    List<Event> inputs = inputs(protocol, 0);
    List<Event> calm = InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true);
    List<Event> ofPeers = calm.stream().filter(it -> Address.isPeer(it.getSender())).toList();

    for (long seed = 0; seed < 10; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Event first = ofPeers.get(random.nextInt(ofPeers.size()));
      List<String> slow = List.of(first.getSender(), "ward/W" + (1 + random.nextInt(4)));
      HostileNetwork network = new HostileNetwork(seed);
      network.stall(
          it -> slow.contains(it.getSender()) && it.getStep() >= first.getStep(), deadline);

      assertThat(Audit.of(network.run(inputs, calm.size())).fault()).as("seed %d", seed).isEmpty();
    }
  }

  /** A lone manager names its launch as a cause. Several name the opening of the iteration. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aManagerMayOutliveAWardThatLaunchesItAsItTimesOut(boolean oneLine) {
    WeekInput week = TinyHospital.generate(0);
    List<Event> inputs =
        inputs("resource-managers", 0, oneLine ? TinyHospital.onOneLine(week) : week);
    List<Event> calm = InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true);
    Event launch =
        calm.stream()
            .filter(it -> it.getBody() instanceof ManagerLaunched)
            .findFirst()
            .orElseThrow();
    int outlived = 0;

    for (long seed = 0; seed < 20; seed++) {
      HostileNetwork network = new HostileNetwork(seed * 0x9E3779B97F4A7C15L);
      network.stall(launch::equals, 2);
      network.silence(Address.wardName(launch.getSender()), (int) launch.getSequence() + 1);
      List<Event> log = network.run(inputs, calm.size());

      assertThat(Audit.of(log).fault()).as("seed %d", seed).isEmpty();
      assertThat(log).doesNotContain(launch);
      outlived += log.stream().anyMatch(it -> it.getSender().equals(launch.getRecipient())) ? 1 : 0;
    }
    assertThat(outlived).isPositive();
  }

  private static List<Event> inputs(String protocol, long hospital) {
    WeekInput week = TinyHospital.generate(hospital);
    return inputs(
        protocol,
        hospital,
        hospital >= FIRST_WITH_SHARED_NURSES ? TinyHospital.withSharedNurses(week) : week);
  }

  private static List<Event> inputs(String protocol, long seed, WeekInput week) {
    Terms terms = Terms.newBuilder().setProtocol(protocol).setSeed(seed).setEffort(EFFORT).build();
    Submission submission = new Submission(week, terms);
    return submission.events(submission.runId(1), 1);
  }

  private static long[] seeds(long hospital) {
    return LongStream.range(0, SEEDS_PER_HOSPITAL)
        .map(n -> hospital * SEEDS_PER_HOSPITAL + n)
        .toArray();
  }

  private static List<String> digests(List<Event> log) {
    return log.stream().map(Event::getDigest).toList();
  }

  private static void assertBilledOnce(HostileNetwork network, SettledWeek week) {
    List<BillChange> bills = network.bills();
    assertThat(bills).hasSize(1);
    assertThat(bills.get(0).charges())
        .extracting(RideCharge::getRide)
        .containsExactlyElementsOf(week.rides().stream().map(ride -> ride.ride().getId()).toList());
    assertThat(bills.get(0).totals().getAmount()).isEqualTo(week.settlement().getTransportCost());
  }
}
