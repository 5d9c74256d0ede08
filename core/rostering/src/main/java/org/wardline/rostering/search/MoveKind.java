package org.wardline.rostering.search;

/**
 * The kinds of step that the annealer takes, and how often it takes each. The kind follows from one
 * random draw below {@link #DRAWS}. Changing a share changes what stored logs rerun to.
 */
enum MoveKind {
  /**
   * One person takes or drops slots. It is the quickest step, and the only one besides a chain that
   * changes the size of a crew, so it gets half the draws wherever it can succeed.
   */
  ALONE,

  /**
   * A {@link ChainMove}. It reaches rosters that no two people can reach by themselves, but takes
   * several times as long as a swap. It gets a quarter of the draws that are left.
   */
  CHAIN,

  /**
   * A {@link PairSwap} of single slots. It is needed only to build or split days with several
   * shifts, which are rare, so it gets one draw.
   */
  SWAP_SLOTS,

  /** A {@link PairSwap} of whole days. It keeps the size of every crew, and gets all the rest. */
  SWAP_DAYS;

  static final int DRAWS = 32;
  private static final int DRAWS_PER_CHAIN = 4;

  /**
   * How many of the draws change one person alone.
   *
   * @param crewsAreFixed whether one person more or fewer breaks a hard rule in every slot
   */
  static int drawsAlone(int people, boolean crewsAreFixed) {
    if (people == 1) {
      return DRAWS;
    }
    return crewsAreFixed ? 0 : DRAWS / 2;
  }

  static MoveKind of(int draw, int drawsAlone) {
    if (draw < drawsAlone) {
      return ALONE;
    }
    if (draw % DRAWS_PER_CHAIN == 0) {
      return CHAIN;
    }
    return draw == DRAWS - 1 ? SWAP_SLOTS : SWAP_DAYS;
  }
}
