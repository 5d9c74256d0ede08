package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wardline.events.Event;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;

/** The questions that await an answer. One agent has at most one open with another. */
public final class OpenQuestions {
  private record Pair(String asker, String answerer) {}

  private final Map<Pair, Event> open = new LinkedHashMap<>();

  public void ask(Event question) {
    Event earlier = open.put(new Pair(question.getSender(), question.getRecipient()), question);
    require(earlier == null, "its recipient has not answered the last question");
  }

  /** Returns the question, which must be of this kind, and the event's cause. */
  public <T> T answer(Event answer, Class<T> kind) {
    Event question = close(answer, kind);
    AddressCheck.requireCause(answer, question);
    return kind.cast(question.getBody());
  }

  /** For an answer that also waited for something else, which may then be its cause. */
  public Event close(Event answer, Class<?> kind) {
    Event question =
        Violation.present(
            open.remove(new Pair(answer.getRecipient(), answer.getSender())),
            "nobody asked for it");
    requireEqual("its iteration", Events.iteration(answer), Events.iteration(question));
    require(kind.isInstance(question.getBody()), "it does not answer %s", Events.kind(question));
    return question;
  }

  public boolean isOwedBy(String answerer) {
    return open.keySet().stream().anyMatch(pair -> pair.answerer.equals(answerer));
  }

  public void requireNoneFrom(String asker) {
    require(
        open.keySet().stream().noneMatch(pair -> pair.asker.equals(asker)),
        "it is too early: %s has not had all its answers",
        asker);
  }

  public void excuse(String answerer) {
    open.keySet().removeIf(pair -> pair.answerer.equals(answerer));
  }

  void clear() {
    open.clear();
  }
}
