package org.wardline.rostering.search;

/** Seeded random numbers (SplitMix64), the same on every platform and Java release. */
public final class SeededRandom {
  /** 2^64 divided by the golden ratio. It is odd, and its multiples are spread evenly. */
  static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  public SeededRandom(long seed) {
    state = mix(seed);
  }

  public long next() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Scales 32 random bits to the bound by multiplying, which is quicker than dividing. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** From 0 up to 1, made of the 53 bits that a double holds. */
  public double fraction() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** Scrambles a number. No two give the same result. */
  public static long mix(long bits) {
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
