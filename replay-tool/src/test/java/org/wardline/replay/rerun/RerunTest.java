package org.wardline.replay.rerun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.replay.Forger.forge;
import static org.wardline.replay.Forger.with;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Event;
import org.wardline.events.RunOpened;
import org.wardline.events.TariffPosted;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.audit.Fault;

class RerunTest {
  private final List<Event> log = Samples.market();

  @Test
  void repeatsEveryEventOfAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("events.avro");
    LogFile.write(log, file);

    assertThat(Rerun.of(LogFile.read(file).events())).isEqualTo(new Rerun(log, Optional.empty()));
  }

  @Test
  void findsADecisionThatIsLegalButNotTheEngines() {
    List<Event> forged =
        forge(log, TariffPosted.class, any -> true, event -> with(event, 0.987, "body", "slope"));

    assertThat(Audit.of(forged).passed()).isTrue();
    assertThat(Rerun.of(forged).difference().orElseThrow().toString())
        .contains("transport #0 (TariffPosted)", "body.slope is 0.987 in the log");
  }

  @Test
  void namesAnAlteredInput() {
    List<Event> altered = new ArrayList<>(log);
    altered.set(0, with(log.get(0), 99, "body", "ward", "maxQualityLoss"));
    assertThat(Rerun.of(altered).difference().map(Fault::position)).contains(1);
  }

  @Test
  void namesTheFirstEventThatALogLacks() {
    assertThat(Rerun.of(log.subList(0, log.size() - 1)).difference().orElseThrow().reason())
        .contains("(RunSealed)");
  }

  @Test
  void anotherEnginesLogIsAuditedButNotRepeated() {
    List<Event> old =
        forge(log, RunOpened.class, any -> true, event -> with(event, "0", "body", "engine"));

    assertThat(Audit.of(old).passed()).isTrue();
    assertThatThrownBy(() -> Rerun.of(old))
        .isInstanceOf(LogException.class)
        .hasMessageContaining("cannot repeat that engine's search");
  }
}
