package org.wardline.reports.folder;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.wardline.log.agent.Digests;

/**
 * File names for the wards, lines or people of one folder, good on any disk. A plain name stays as
 * it is. Any other is tamed and ends in a digest of itself, so that it is the same every week.
 */
public final class FileNames {
  private static final int LONGEST = 40;
  private static final int DIGEST_DIGITS = 10;
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _-]|^[ -]| $");
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

  private final Map<String, String> files = new HashMap<>();

  public FileNames(Collection<String> names) {
    Map<String, Long> uses = names.stream().collect(groupingBy(FileNames::folded, counting()));
    for (String name : names) {
      String tame = tame(name);
      boolean plain =
          tame.equals(name)
              && !name.isEmpty()
              && uses.getOrDefault(folded(name), 0L) == 1
              && !WINDOWS_DEVICE.matcher(folded(name)).matches();
      // No plain name has a tilde, so none can pose as a tamed one.
      files.put(name, plain ? name : tame + "~" + Digests.of(name).substring(0, DIGEST_DIGITS));
    }
  }

  /** Without an extension. */
  public String of(String name) {
    return requireNonNull(files.get(name), name);
  }

  private static String tame(String name) {
    int end = name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length())));
    return UNSAFE.matcher(name.substring(0, end)).replaceAll("_");
  }

  /** Equal for names that some disk takes for the same. */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
