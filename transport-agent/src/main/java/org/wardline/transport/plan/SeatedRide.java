package org.wardline.transport.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ride with its riders, before it has times and shares.
 *
 * @param continues the id of the earlier ride that it continues, if any
 */
record SeatedRide(String vehicle, long cost, List<Rider> aboard, @Nullable String continues) {}
