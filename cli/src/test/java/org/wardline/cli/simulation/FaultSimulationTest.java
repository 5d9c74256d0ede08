package org.wardline.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.billing.RideCharge;
import org.wardline.events.Event;
import org.wardline.events.Terms;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.LocalNetwork;
import org.wardline.replay.Agents;
import org.wardline.replay.Submission;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;
import org.wardline.replay.week.SettledWeek;
import org.wardline.replay.week.WardWeek;
import org.wardline.transport.protocol.Protocols;

/** Every protocol, on random hospitals, under a network that does its worst. */
class FaultSimulationTest {
  private static final int HOSPITALS = 10;
  private static final int SEEDS_PER_HOSPITAL = 4;
  private static final double EFFORT = 0.002;

  static Stream<Arguments> runs() {
    return Protocols.names().stream()
        .flatMap(
            protocol -> LongStream.range(0, HOSPITALS).mapToObj(n -> Arguments.of(protocol, n)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void faultsChangeNothing(String protocol, long hospital) {
    List<Event> inputs = inputs(protocol, hospital);
    List<Event> calm = LocalNetwork.run(inputs, Agents.ALL, 1, event -> true);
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
    List<Event> calm = LocalNetwork.run(inputs, Agents.ALL, 1, event -> true);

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

  private static List<Event> inputs(String protocol, long hospital) {
    Terms terms =
        Terms.newBuilder().setProtocol(protocol).setSeed(hospital).setEffort(EFFORT).build();
    Submission submission = new Submission(TinyHospital.generate(hospital), terms);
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
    assertThat(network.bills()).hasSize(1);
    assertThat(network.bills().get(0).charges())
        .extracting(RideCharge::getRide)
        .containsExactlyElementsOf(week.rides().stream().map(ride -> ride.ride().getId()).toList());
    assertThat(network.bills().get(0).totals().getAmount())
        .isEqualTo(week.settlement().getTransportCost());
  }
}
