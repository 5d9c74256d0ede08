package org.wardline.files.grid;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.negotiation.week.Week;

/** What a table is about: the week being planned, or the time before it. */
public record TablePeriod(DateSpan week, boolean past, @Nullable DateOrder dateOrder) {
  private static final int TWO_MONTHS = 62;

  /** The seven days that the table is likeliest to hold. */
  DateSpan focus() {
    return past ? week.before(Week.DAYS) : week;
  }

  public Dates dates(Collection<String> texts) {
    return new Dates(
        texts, past ? List.of(focus(), week.before(TWO_MONTHS)) : List.of(week), dateOrder);
  }
}
