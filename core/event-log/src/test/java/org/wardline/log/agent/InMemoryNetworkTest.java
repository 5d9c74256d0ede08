package org.wardline.log.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.Event;
import org.wardline.events.RunSealed;
import org.wardline.events.WardClosed;

class InMemoryNetworkTest {
  private final List<Event> inputs = ToyAgents.inputs("run", 1, 2);

  @Test
  void givesTheSameSealedLogOnAnyNumberOfThreads() {
    List<Event> log = InMemoryNetwork.run(inputs, ToyAgents.ALL, 3, event -> true);

    assertThat(log).isEqualTo(ToyAgents.log("run", 1, 2)).containsAll(inputs);
    assertThat(log).extracting(Event::getBody).contains(new WardClosed(2), new WardClosed(4));
    assertThat(log.get(log.size() - 1).getBody()).isInstanceOf(RunSealed.class);
  }

  @Test
  void aDeadlinePassesWhenAnAnswerIsLost() {
    List<Event> log = InMemoryNetwork.run(inputs, ToyAgents.ALL, 1, event -> !isOfB(event));

    assertThat(log).extracting(Events::kind).containsOnlyOnce("DeadlinePassed", "WardClosed");
  }

  @Test
  void anAnswerThatIsHeldUpPastTheDeadlineComesTooLate() {
    List<Event> log =
        InMemoryNetwork.run(inputs, ToyAgents.ALL, 1, event -> true, event -> isOfB(event) ? 1 : 0);

    assertThat(log).isEqualTo(InMemoryNetwork.run(inputs, ToyAgents.ALL, 1, it -> !isOfB(it)));
  }

  @Test
  void aRunThatNoDeadlineCanEndIsAnError() {
    assertThatThrownBy(() -> InMemoryNetwork.run(inputs, ToyAgents.ALL, 1, event -> false))
        .hasMessageContaining("stuck");
  }

  @Test
  void anAgentsFailureNamesTheEvent() {
    assertThatThrownBy(() -> ToyAgents.log("run", 1, ToyAgents.FATAL))
        .hasMessageContaining("batch #1 (DraftChosen)")
        .hasRootCauseMessage("a fatal number");
  }

  private static boolean isOfB(Event event) {
    return event.getSender().equals("ward/B");
  }
}
