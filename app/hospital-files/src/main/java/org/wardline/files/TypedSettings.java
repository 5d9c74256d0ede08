package org.wardline.files;

import java.util.OptionalInt;
import org.wardline.events.Hospital;
import org.wardline.files.hospital.Scoring;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;
import org.wardline.planning.BadInputException;

/** Reads the options that take the place of a hospital's settings in a draft. */
public final class TypedSettings {
  private TypedSettings() {}

  /** In thousandths of a minor unit. */
  public static long pointPrice(String typed, Hospital hospital) {
    try {
      return new Amounts(Amounts.currency(hospital.getCurrency()))
          .thousandthsOfMinorUnits(typed, Numbers.DECIMAL_POINT);
    } catch (UnreadableException unreadable) {
      throw new BadInputException("--point-price: " + unreadable.reason());
    }
  }

  /** Empty for the word none. */
  public static OptionalInt loadTolerance(String typed) {
    try {
      return Text.keyword(typed).equals("none")
          ? OptionalInt.empty()
          : OptionalInt.of(Numbers.DECIMAL_POINT.whole(typed, 0, Scoring.MOST_TOLERANCE));
    } catch (UnreadableException unreadable) {
      throw new BadInputException("--load-tolerance: " + unreadable.reason());
    }
  }
}
