package org.wardline.planning.week;

import java.util.List;
import org.wardline.events.Person;
import org.wardline.planning.text.Words;

/**
 * Whose calendar file it is. It is the same from each of a shared person's wards.
 *
 * @param wards by name
 */
public record CalendarOwner(List<String> wards, String id, String name) {
  public static CalendarOwner of(String ward, Person person) {
    return new CalendarOwner(WardWeek.wardsOf(ward, person), person.getId(), Words.name(person));
  }

  /** Whether someone with this id is the same person, who may since have changed ward or name. */
  public boolean was(String ward, String formerName) {
    return wards.contains(ward) || (name.equals(formerName) && !name.equals(id));
  }
}
