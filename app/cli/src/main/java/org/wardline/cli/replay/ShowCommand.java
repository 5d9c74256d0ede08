package org.wardline.cli.replay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Event;
import org.wardline.files.TypedName;
import org.wardline.log.agent.Events;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.show.EventFilter;
import org.wardline.replay.show.EventJson;
import org.wardline.replay.show.EventText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a log as it is, true or not. */
@Command(name = "show", description = "Prints a log's events, one a line.", sortOptions = false)
final class ShowCommand extends Subcommand {

  @Option(names = "--ward", paramLabel = "NAME", description = "Only from, to or about this ward.")
  private @Nullable String ward;

  @Option(names = "--line", paramLabel = "NAME", description = "Only about this transport line.")
  private @Nullable String line;

  @Option(names = "--round", paramLabel = "N", description = "Only this round or iteration.")
  private @Nullable Integer round;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      split = ",",
      description = "Only these kinds of event, such as BidPlaced,BidAwarded.")
  private List<String> kinds = new ArrayList<>();

  @Option(names = "--json", description = "Print every field, as JSON lines.")
  private boolean json;

  @Mixin private NamedLog source;

  @Override
  public Integer call() {
    LogFile log = source.readAsFarAsPossible();
    if (!log.events().isEmpty()) {
      log.events().stream()
          .filter(wanted(new EventFilter(log.events())))
          .map(json ? EventJson::of : EventText::of)
          .forEach(screen().out()::println);
    }
    source.requireUndamaged(log);
    return Exit.DONE;
  }

  private Predicate<Event> wanted(EventFilter filter) {
    Set<String> chosen =
        kinds.stream().map(k -> TypedName.among(EventFilter.kinds(), "--kind", k)).collect(toSet());
    Predicate<Event> wanted = event -> chosen.isEmpty() || chosen.contains(Events.kind(event));
    if (round != null) {
      wanted = wanted.and(filter.round(round));
    }
    if (ward != null) {
      wanted = wanted.and(filter.ward(TypedName.among(filter.wards(), "--ward", ward)));
    }
    if (line != null) {
      wanted = wanted.and(filter.line(TypedName.among(filter.lines(), "--line", line)));
    }
    return wanted;
  }
}
