package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.value.Text;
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
          "color",
          "absence type",
          "leave type",
          "absence",
          "type");
  public static final Layout LAYOUT =
      new Layout("requests", DayTables.ID, DayTables.DATE, SHIFT, PREFERENCE);

  private static final String NURSES_FILES = "requests-";

  private final Optional<RequestsSheet> ofWard;
  private final List<RequestsSheet> ofNurses;
  private final StaffWishes wishes;

  private RequestsTable(DayTables tables) {
    wishes = tables.wishes();
    ofWard =
        Optional.of(tables.sheets(LAYOUT, false))
            .filter(sheets -> !sheets.isEmpty())
            .map(sheets -> new RequestsSheet(sheets, tables));
    ofNurses =
        tables.folder().filesNamed(NURSES_FILES).stream()
            .map(sheet -> new RequestsSheet(List.of(sheet), tables))
            .toList();
  }

  /** Adds the requests and the leave to the ward's wishes. */
  static void read(DayTables tables) {
    RequestsTable table = new RequestsTable(tables);
    Set<PersonDay> days = new TreeSet<>(PersonDay.ORDER);
    Stream.concat(table.ofWard.stream(), table.ofNurses.stream())
        .forEach(sheet -> days.addAll(sheet.days()));
    for (PersonDay day : days) {
      tables.about(
          day.date(), () -> table.wishes.shifts().forEach(shift -> table.decide(day, shift)));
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

  private void decide(PersonDay day, String shift) {
    Optional<Wish> wish =
        fromNurses(day, shift).or(() -> ofWard.flatMap(sheet -> sheet.on(day, shift)));
    Preference preference = wish.map(Wish::preference).orElse(Preference.NEUTRAL);
    wishes.put(day, shift, preference);
    if (wishes.isOnLeave(day, shift)
        && (preference == Preference.ASK || preference == Preference.LIKE)) {
      String what = wishes.isOnLeave(day, StaffWishes.WHOLE_DAY) ? "" : " for " + shift;
      wish.orElseThrow()
          .cell()
          .notice("Set aside" + what + ", because " + day.person() + " is on leave then.");
    }
  }

  private Optional<Wish> fromNurses(PersonDay day, String shift) {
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
}
