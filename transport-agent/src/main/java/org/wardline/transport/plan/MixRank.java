package org.wardline.transport.plan;

/**
 * How good a mix, or a part of one, is for a trip that was booked before. Lower is better.
 *
 * @param price the fares plus the least saving for each lost seat, in hundredths of a minor unit
 * @param lostSeats the riders who had a seat in a vehicle, and now take a fallback ride
 * @param stayed the riders who keep the very ride that they had
 */
record MixRank(long price, int lostSeats, int stayed) {
  static final MixRank NO_RIDES = new MixRank(0, 0, 0);

  /** The least saving is that for one seat, in hundredths of a minor unit. */
  static MixRank of(long fares, int lostSeats, long leastSaving, int stayed) {
    return new MixRank(100 * fares + leastSaving * lostSeats, lostSeats, stayed);
  }

  MixRank plus(MixRank other) {
    return new MixRank(price + other.price, lostSeats + other.lostSeats, stayed + other.stayed);
  }

  boolean isBetterThan(MixRank other) {
    if (price != other.price) {
      return price < other.price;
    }
    return lostSeats != other.lostSeats ? lostSeats < other.lostSeats : stayed > other.stayed;
  }
}
