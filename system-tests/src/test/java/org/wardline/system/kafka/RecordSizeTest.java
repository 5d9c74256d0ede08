package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.Event;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Codec;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.Submission;

class RecordSizeTest {
  private static final int BROKER_LIMIT = 1 << 20;

  @Test
  void noRecordNearsTheBrokersLimitAt540Wards() {
    WeekInput region = SyntheticHospital.generate(540, Weeks.WEEK);
    Terms terms = Terms.newBuilder().setProtocol("market").setSeed(1).setEffort(0.0001).build();
    // Rostering them all would take a minute. The opening and the seal grow with idle wards too.
    List<Ward> mostlyIdle =
        region.wards().stream()
            .map(
                ward ->
                    ward.getName().endsWith("00")
                        ? ward
                        : Ward.newBuilder(ward)
                            .setDemand(List.of())
                            .setStaff(List.of())
                            .setRequests(List.of())
                            .setHistory(List.of())
                            .setLeave(List.of())
                            .setRules(List.of())
                            .build())
            .toList();
    Codec<Event> codec = new Codec<>(Event.class, null);

    for (List<Event> events :
        List.of(
            new Submission(region, terms).events("run", 1),
            Agents.negotiate(
                new Submission(new WeekInput(region.hospital(), mostlyIdle), terms)))) {
      assertThat(events)
          .hasSizeGreaterThan(540)
          .allMatch(event -> codec.encode("topic", event).length < BROKER_LIMIT / 10);
    }
  }
}
