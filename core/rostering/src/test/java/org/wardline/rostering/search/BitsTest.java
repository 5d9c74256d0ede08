package org.wardline.rostering.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BitsTest {
  @Example
  void theLowestBitsReachAWholeWord() {
    for (int count = 1; count <= Long.SIZE; count++) {
      assertThat(Bits.lowest(count))
          .isEqualTo(BigInteger.TWO.pow(count).subtract(BigInteger.ONE).longValue());
    }
  }

  @Property(tries = 20, seed = "1")
  void windowsLieAcrossTwoWordsAsInOneLongNumber(@ForAll long word, @ForAll long nextWord) {
    BigInteger both = unsigned(nextWord).shiftLeft(Long.SIZE).or(unsigned(word));
    for (int position = 0; position < 2 * Long.SIZE; position++) {
      int inWord = position % Long.SIZE;
      assertThat(Bits.window(word, nextWord, position))
          .isEqualTo(both.shiftRight(inWord).longValue());
      assertThat(Bits.overflow(word, position))
          .isEqualTo(unsigned(word).shiftRight(Long.SIZE - inWord).longValue());
    }
  }

  private static BigInteger unsigned(long bits) {
    return new BigInteger(Long.toUnsignedString(bits));
  }
}
