package org.wardline.files.value;

/** The order of the numbers in a date such as 03/01/27. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST;

  public static final Keywords<DateOrder> WORDS =
      new Keywords<DateOrder>("an order of day and month")
          .with(DAY_FIRST, "day-first", "dmy", "dd/mm/yyyy")
          .with(MONTH_FIRST, "month-first", "mdy", "mm/dd/yyyy")
          .with(YEAR_FIRST, "year-first", "ymd", "yy/mm/dd");
}
