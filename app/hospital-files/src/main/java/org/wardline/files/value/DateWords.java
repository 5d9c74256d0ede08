package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Set;

/**
 * One way to read a date, or a part of one such as "Tue 5".
 *
 * @param months empty if no month is named
 * @param weekdays empty if no weekday is named. An S allows two
 * @param exact whether every name is spelt as its language's own list has it
 */
public record DateWords(
    List<String> numbers, Set<Month> months, Set<DayOfWeek> weekdays, boolean exact) {}
