package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.Comparator;
import org.wardline.files.value.Text;

record PersonDay(String person, LocalDate date) {
  static final Comparator<PersonDay> ORDER =
      Comparator.comparing(PersonDay::person, Text.ID_ORDER).thenComparing(PersonDay::date);
}
