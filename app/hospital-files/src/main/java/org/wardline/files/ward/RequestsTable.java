package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.events.Leave;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.value.Text;
import org.wardline.files.ward.RequestsSheet.Day;
import org.wardline.files.ward.RequestsSheet.Wish;

/**
 * What people wish to work. Leave goes before the files that nurses saved from their preference
 * page, and those go before the ward's own table.
 */
public final class RequestsTable {
  static final Column SHIFT = Column.required("shift", "Empty means the whole day.");
  static final Column PREFERENCE =
      Column.required(
          "preference",
          "One of ask, like, neutral, dislike, refuse and leave.",
          "request",
          "colour",
          "color");
  public static final Layout LAYOUT =
      new Layout("requests", DayTables.ID, DayTables.DATE, SHIFT, PREFERENCE);

  private static final String NURSES_FILES = "requests-";

  private final Optional<RequestsSheet> ofWard;
  private final List<RequestsSheet> ofNurses;
  private final Set<Day> leave = new TreeSet<>(Day.ORDER);
  private final List<Request> requests = new ArrayList<>();

  RequestsTable(DayTables entries) {
    ofWard = entries.folder().sheet(LAYOUT).map(sheet -> new RequestsSheet(sheet, entries));
    ofNurses =
        entries.folder().filesNamed(NURSES_FILES).stream()
            .map(sheet -> new RequestsSheet(sheet, entries))
            .toList();
    Set<Day> days = new TreeSet<>(Day.ORDER);
    Stream.concat(ofWard.stream(), ofNurses.stream())
        .forEach(
            sheet -> {
              days.addAll(sheet.days());
              leave.addAll(sheet.leave());
            });
    days.addAll(leave);
    for (Day day : days) {
      Map<String, Preference> byShift = new LinkedHashMap<>();
      entries
          .hospital()
          .shifts()
          .names()
          .all()
          .forEach(shift -> byShift.put(shift, decide(day, shift)));
      requests.addAll(canonical(day.person(), day.date(), byShift));
    }
  }

  /**
   * The one way to state a day's wishes: for the whole day if they are all alike, and none neutral.
   */
  public static List<Request> canonical(
      String person, LocalDate day, Map<String, Preference> byShift) {
    boolean alike = Set.copyOf(byShift.values()).size() == 1;
    return byShift.entrySet().stream()
        .limit(alike ? 1 : byShift.size())
        .filter(wish -> wish.getValue() != Preference.NEUTRAL)
        .map(wish -> new Request(person, day, alike ? null : wish.getKey(), wish.getValue()))
        .toList();
  }

  private Preference decide(Day day, String shift) {
    Optional<Wish> wish =
        fromNurses(day, shift).or(() -> ofWard.flatMap(sheet -> sheet.on(day, shift)));
    Preference preference = wish.map(Wish::preference).orElse(Preference.NEUTRAL);
    if (!leave.contains(day)) {
      return preference;
    }
    if (preference == Preference.ASK || preference == Preference.LIKE) {
      wish.orElseThrow()
          .cell()
          .notice("Set aside, because " + day.person() + " is on leave that day.");
    }
    return Preference.REFUSE;
  }

  private Optional<Wish> fromNurses(Day day, String shift) {
    Wish first = null;
    for (RequestsSheet file : ofNurses) {
      Wish wish = file.on(day, shift).orElse(null);
      if (first == null) {
        first = wish;
      } else if (wish != null && wish.preference() != first.preference()) {
        wish.cell()
            .error(
                "%s, row %s, says %s for the same person and time. Remove the older file."
                    .formatted(
                        first.cell().position().file(),
                        first.cell().position().row(),
                        Text.quote(first.cell().text())));
      }
    }
    return Optional.ofNullable(first);
  }

  List<Request> all() {
    return requests;
  }

  boolean refuses(String person, LocalDate day, String shift) {
    return requests.contains(new Request(person, day, shift, Preference.REFUSE))
        || requests.contains(new Request(person, day, null, Preference.REFUSE));
  }

  List<Leave> leave() {
    return leave.stream().map(day -> new Leave(day.person(), day.date())).toList();
  }
}
