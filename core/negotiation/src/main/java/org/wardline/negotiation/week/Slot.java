package org.wardline.negotiation.week;

import java.time.Instant;
import java.time.LocalDate;

/**
 * One shift on one date.
 *
 * @param index the position in {@link Week#slots()}
 * @param served whether the hospital drives people to it and home again
 */
public record Slot(
    int index, LocalDate day, String shift, Instant start, Instant end, boolean served) {}
