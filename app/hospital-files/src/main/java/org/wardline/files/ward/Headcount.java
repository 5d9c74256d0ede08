package org.wardline.files.ward;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Limits;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/** A number of people, or a range such as 2-4, 2..4 or 2 to 4. A dash alone is nobody. */
record Headcount(int fewest, int most) {
  private static final Pattern RANGE = Pattern.compile("(\\d+) ?(?:-|\\.\\.|to) ?(\\d+)");

  static Headcount parse(String text, Numbers numbers) {
    String folded = Text.fold(text);
    Matcher range = RANGE.matcher(folded);
    if (!range.matches()) {
      int exactly = folded.equals("-") ? 0 : numbers.whole(text, 0, Limits.STAFF_OF_WARD);
      return new Headcount(exactly, exactly);
    }
    int fewest = numbers.whole(range.group(1), 0, Limits.STAFF_OF_WARD);
    int most = numbers.whole(range.group(2), 0, Limits.STAFF_OF_WARD);
    if (fewest > most) {
      throw new UnreadableException(text, "runs backwards. Write the smaller number first.");
    }
    return new Headcount(fewest, most);
  }

  Headcount plus(Headcount other) {
    return new Headcount(fewest + other.fewest, most + other.most);
  }
}
