package org.wardline.reports.compare;

/** A labelled place on an axis, as an SVG coordinate. */
public record Tick(long at, String label) {}
