package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Town;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Column;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;

/** The towns that have transport, and the lines that serve them. */
public final class TownsTable {
  private static final Column TOWN = Column.required("town", "A town that staff are driven from.");
  public static final Column LINE =
      Column.required("line", "The transport line that serves the town.");
  private static final Column MINUTES =
      Column.required("minutes", "The driving time to the hospital, in minutes.");
  private static final Column PICKUP_POINT =
      Column.optional("pickup_point", "Where the vehicle stops in the town.");
  public static final Layout LAYOUT = new Layout("towns", TOWN, LINE, MINUTES, PICKUP_POINT);

  private final Names names =
      new Names(
          "a town in the towns table",
          "Add it there, or leave the cell empty for someone who needs no transport.");
  private final Names lines = new Names("a line in the towns table", "Add a town to it there.");
  private final Map<String, FilePosition> firstMentions = new LinkedHashMap<>();
  private final List<Town> towns = new ArrayList<>();
  private final Map<String, String> pickupPoints = new HashMap<>();

  TownsTable(Folder folder) {
    var table = folder.optional(LAYOUT);
    table.ifPresent(present -> lines.preferCommonest(present.items(LINE)));
    table.ifPresent(present -> present.rows(Limits.TOWNS).forEach(this::add));
    if (table.isEmpty() && folder.mayBeUnreadable(LAYOUT)) {
      names.acceptAnything();
      lines.acceptAnything();
    }
  }

  /** The towns in a run's log. Messages about their lines go to {@code position}. */
  public TownsTable(List<Town> logged, FilePosition position) {
    towns.addAll(logged);
    for (Town town : logged) {
      names.define(town.getName());
      lines.define(town.getLine());
      firstMentions.put(town.getLine(), position);
    }
  }

  private void add(Row row) {
    Town town =
        Town.newBuilder()
            .setName(row.get(TOWN).required(Text::name).orElse(""))
            .setLine(row.get(LINE).required(lines::intern).orElse(""))
            .setMinutes(row.get(MINUTES).required(row.whole(0, 24 * 60)).orElse(0))
            .build();
    if (!town.getName().isEmpty() && !names.define(town.getName())) {
      row.get(TOWN).error(Text.quote(town.getName()) + " is listed twice. Keep one row.");
    }
    if (row.isSound()) {
      towns.add(town);
      row.get(PICKUP_POINT).shown().ifPresent(point -> pickupPoints.put(town.getName(), point));
      firstMentions.putIfAbsent(town.getLine(), row.get(LINE).position());
    }
  }

  /** By line, then by name. */
  public List<Town> all() {
    return towns.stream()
        .sorted(Comparator.comparing(Town::getLine).thenComparing(Town::getName))
        .toList();
  }

  /** It is no part of {@link Town}, which the transport agent sees. */
  public Optional<String> pickupPoint(String town) {
    return Optional.ofNullable(pickupPoints.get(town));
  }

  public Names names() {
    return names;
  }

  Names lines() {
    return lines;
  }

  /** Where each line is first named. */
  Map<String, FilePosition> firstMentions() {
    return firstMentions;
  }
}
