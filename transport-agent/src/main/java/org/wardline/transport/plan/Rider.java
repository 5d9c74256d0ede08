package org.wardline.transport.plan;

import org.wardline.negotiation.week.Slot;

/** All that transport knows of a passenger. */
record Rider(String ward, Slot slot, String town) {}
