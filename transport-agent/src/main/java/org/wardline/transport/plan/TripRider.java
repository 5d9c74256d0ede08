package org.wardline.transport.plan;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rider of a trip that is booked again.
 *
 * @param stop the place of their town on the line
 * @param ride the id of the ride that they had. Null for a newcomer
 * @param hadSeat whether that ride was a vehicle
 */
record TripRider(Rider rider, int stop, @Nullable String ride, boolean hadSeat) {
  /** How many of the riders are from each of a line's towns. */
  static int[] byStop(Stream<TripRider> riders, int stops) {
    int[] counts = new int[stops];
    riders.forEach(rider -> counts[rider.stop]++);
    return counts;
  }

  boolean wasIn(@Nullable String id) {
    return ride != null && ride.equals(id);
  }

  boolean hadFallback() {
    return ride != null && !hadSeat;
  }
}
