package org.wardline.files;

import java.util.OptionalInt;
import org.wardline.events.Hospital;
import org.wardline.files.hospital.Scoring;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;

/** Reads the options that take the place of a hospital's settings in a draft. */
public final class TypedSettings {
  private TypedSettings() {}

  /** In thousandths of a minor unit. */
  public static long pointPrice(String typed, Hospital hospital) {
    return TypedOption.read(
        "--point-price",
        () ->
            new Amounts(Amounts.currency(hospital.getCurrency()))
                .thousandthsOfMinorUnits(typed, Numbers.DECIMAL_POINT));
  }

  /** Empty for the word none. */
  public static OptionalInt loadTolerance(String typed) {
    return TypedOption.read(
        "--load-tolerance",
        () ->
            Text.keyword(typed).equals("none")
                ? OptionalInt.empty()
                : OptionalInt.of(Numbers.DECIMAL_POINT.whole(typed, 0, Scoring.MOST_TOLERANCE)));
  }
}
