package org.wardline.reports.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wardline.events.Shift;
import org.wardline.planning.text.Words;

/**
 * A colour for each of a ward's shifts, as a class of shifts.css. Nights are dark, also in black
 * and white.
 */
public final class ShiftColours {
  private static final List<String> FURTHER = List.of("green", "pink", "violet", "teal", "brown");
  private static final String LAST = "grey";

  private final Map<String, String> byLabel = new HashMap<>();

  ShiftColours(List<Shift> shifts) {
    for (Shift shift : shifts) {
      int hour = shift.getStart().getHour();
      String usual = hour < 4 || hour >= 19 ? "navy" : hour < 12 ? "yellow" : "blue";
      byLabel.put(
          Words.label(shift),
          Stream.concat(
                  Stream.of(usual).filter(it -> ShiftKind.of(shift) != ShiftKind.ON_CALL),
                  FURTHER.stream())
              .filter(colour -> !byLabel.containsValue(colour))
              .findFirst()
              .orElse(LAST));
    }
  }

  public String of(String label) {
    return byLabel.getOrDefault(label, LAST);
  }
}
