package org.wardline.reports.view;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Leave;
import org.wardline.events.Request;
import org.wardline.events.Ward;

/** Looks up one ward's requests and leave. */
public final class Wishes {
  private final Map<Key, Colour> requests = new HashMap<>();
  private final Set<Key> leave = new HashSet<>();

  private record Key(String person, LocalDate day, @Nullable String shift) {}

  public Wishes(Ward ward) {
    for (Request request : ward.getRequests()) {
      requests.put(
          new Key(request.getPerson(), request.getDay(), request.getShift()),
          Colour.of(request.getPreference()));
    }
    for (Leave day : ward.getLeave()) {
      leave.add(new Key(day.getPerson(), day.getDay(), null));
    }
  }

  public Colour of(String person, LocalDate day, String shift) {
    Colour wholeDay = requests.getOrDefault(new Key(person, day, null), Colour.NEUTRAL);
    return requests.getOrDefault(new Key(person, day, shift), wholeDay);
  }

  List<String> coloured(Colour colour, String person, LocalDate day, List<String> shifts) {
    return shifts.stream().filter(shift -> of(person, day, shift) == colour).toList();
  }

  /** Whether a request is about this very shift, and not about its whole day. */
  boolean isNamed(String person, LocalDate day, String shift) {
    return requests.containsKey(new Key(person, day, shift));
  }

  boolean isLeave(String person, LocalDate day) {
    return leave.contains(new Key(person, day, null));
  }
}
