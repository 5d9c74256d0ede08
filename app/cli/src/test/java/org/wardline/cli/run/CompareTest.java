package org.wardline.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.agent.Events;
import org.wardline.reports.compare.WorkClock;

class CompareTest {
  private final List<Event> log = new ArrayList<>();

  @Test
  void timeFollowsTheSlowestOfAnswersThatOverlap() {
    Event toA = send("transport", "ward/A", null, 0);
    Event toB = send("transport", "ward/B", null, 0);
    Event againToB = send("transport", "ward/B", null, 0);
    send("ward/A", "transport", toA, 70);
    send("ward/B", "transport", toB, 10);
    Event last = send("ward/B", "transport", againToB, 20);
    send("transport", "records", last, 5);

    WorkClock clock = new WorkClock(log);
    assertThat(clock.sentAt(last)).isEqualTo(30);
    assertThat(clock.end()).isEqualTo(75);
  }

  @Test
  void writesATableAndAPage(@TempDir Path folder) throws IOException {
    Path hospital = folder.resolve("hospital");
    Path out = folder.resolve("out");
    Command.succeed("example", hospital, "--wards", 2, "--week", "2027-01-03");
    List<Object> compare =
        List.of("compare", hospital, "--week", "2027-01-03", "--out", out, "--effort", 0.01);

    assertThat(Command.refusal(compare, "--protocol", "none,auction")).contains("no auction");
    assertThat(out).doesNotExist();
    String screen = Command.succeed(compare, "--protocol", "none,concurrent").out();

    List<String> rows = Files.readAllLines(out.resolve("comparison.csv"));
    assertThat(rows).hasSize(3);
    assertThat(rows.get(1)).startsWith("concurrent,");
    // Alone, a ward asks for seats, is told its draft, and closes.
    assertThat(rows.get(2)).matches("none,([\\d.]+),\\1,\\1,0,0,0,6,0,0.000");
    assertThat(screen).containsPattern("concurrent +[\\d,.]+ +[\\d.]+%");
    assertThat(Files.readString(out.resolve("comparison.html")))
        .contains("Total against iterations", "Total against time", "<title>concurrent</title>")
        .doesNotContain("NaN", "http:", "https:");
  }

  private Event send(String sender, String recipient, @Nullable Event cause, long work) {
    EventId answered = cause == null ? null : Events.id(cause);
    Event event =
        new Event(
            "run",
            sender,
            (long) log.size(),
            recipient,
            0L,
            0L,
            answered,
            new BidWithheld(1, work, List.of()),
            "");
    log.add(event);
    return event;
  }
}
