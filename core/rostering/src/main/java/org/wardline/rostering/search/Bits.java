package org.wardline.rostering.search;

/**
 * Sets of slots as the bits of a long, and windows of 64 bits that lie across two longs.
 *
 * <p>Java takes the distance of a shift modulo 64, so shifting by 64 changes nothing where it
 * should give zero. These methods get that case right without a branch, as the hot loop needs.
 */
final class Bits {
  private Bits() {}

  /** The lowest so many bits, from 1 to 64. */
  static long lowest(int count) {
    return -1L >>> (Long.SIZE - count);
  }

  /** The bits from this position upwards. */
  static long from(int position) {
    return -1L << position;
  }

  /** The 64 bits from a position in one word on into the next. The position is taken modulo 64. */
  static long window(long word, long nextWord, int position) {
    // A shift by 64 - position, in two steps. Modulo 64, ~position is 63 - position.
    return word >>> position | nextWord << 1 << ~position;
  }

  /** The part of a window from this position that lies in the next word. */
  static long overflow(long window, int position) {
    return window >>> 1 >>> ~position;
  }
}
