package org.wardline.planning.bill;

import java.time.LocalDateTime;
import java.util.List;

/**
 * A ride that no plan has.
 *
 * @param at when it reached or left the hospital, in the hospital's zone
 * @param direction pickup or return
 * @param wards they pay equal parts, so one that is named twice pays two
 */
public record ExtraRide(
    LocalDateTime at,
    String line,
    String direction,
    boolean fallback,
    List<String> wards,
    long amount) {}
