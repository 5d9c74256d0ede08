package org.wardline.log.agent;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.WardClosed;

class AwaitedAnswersTest {
  private final Event occasion = from("batch", new DraftChosen(0));
  private final AwaitedAnswers answers = AwaitedAnswers.ofWards(List.of("B", "A"), occasion);

  @Test
  void handsAnswersOverInTheOrderOfAskingWhoeverWasQuickest() {
    Event ofB = from("ward/B", new WardClosed(2));

    answers.take(from("ward/A", new WardClosed(1)));
    assertThat(answers.missing()).containsExactly("ward/B");
    answers.take(ofB);

    assertThat(answers.isComplete()).isTrue();
    assertThat(answers.ofKind(WardClosed.class))
        .containsExactly(entry("B", new WardClosed(2)), entry("A", new WardClosed(1)));
    assertThat(answers.ofKind(DraftChosen.class)).isEmpty();
    assertThat(answers.latest()).isEqualTo(ofB);
  }

  @Test
  void ignoresASecondAnswerAndASenderThatWasNotAsked() {
    answers.take(from("ward/A", new WardClosed(1)));

    answers.take(from("ward/A", new WardClosed(9)));
    answers.take(from("ward/C", new WardClosed(3)));

    assertThat(answers.isComplete()).isFalse();
    assertThat(answers.ofKind(WardClosed.class)).containsExactly(entry("A", new WardClosed(1)));
  }

  @Test
  void aDeadlineEndsTheWaitAndBecomesTheCause() {
    Event deadline = Events.deadlineAfter(occasion, List.of());
    answers.take(from("ward/A", new WardClosed(1)));

    answers.excuse(answers.missingWards(), deadline);
    answers.take(from("ward/B", new WardClosed(2)));

    assertThat(answers.isComplete()).isTrue();
    assertThat(answers.ofKind(WardClosed.class)).containsOnlyKeys("A");
    assertThat(answers.latest()).isEqualTo(deadline);
  }

  private static Event from(String sender, SpecificRecord body) {
    return new Outbox("run", sender).send(Address.TRANSPORT, null, body);
  }
}
