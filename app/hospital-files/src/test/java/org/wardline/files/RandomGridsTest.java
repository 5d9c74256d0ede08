package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Ward;
import org.wardline.planning.BadInputException;

/** Whatever the layout and the language, a grid is read exactly or refused. It is never misread. */
class RandomGridsTest {
  /** Raise it with -Dgrids=5000 for a longer search. */
  private static final int GRIDS = Integer.getInteger("grids", 150);

  @Test
  void readExactlyOrRefused(@TempDir Path temporary) {
    SampleFolder folder =
        new SampleFolder(temporary)
            .remove(SampleFolder.HISTORY, "rules.csv")
            .write(SampleFolder.STAFF, RandomGrid.STAFF)
            .write("wards/A/codes.csv", RandomGrid.CODES)
            .write(
                SampleFolder.DEMAND,
                "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nMorning,general,1,1,1,1,1,1,1");
    Map<String, List<Boolean>> refusals = new TreeMap<>();
    List<String> misread = new ArrayList<>();
    for (int seed = 0; seed < GRIDS; seed++) {
      RandomGrid grid = new RandomGrid(seed);
      Ward meant =
          read(
                  folder
                      .remove("wards/A/requests.xlsx")
                      .write(SampleFolder.REQUESTS, grid.asList()),
                  grid)
              .orElseThrow();
      grid.writeTo(folder);
      Optional<Ward> read = read(folder, grid);
      if (read.isPresent() && !read.get().equals(meant)) {
        misread.add("seed " + seed + ": " + grid);
      }
      refusals
          .computeIfAbsent(
              grid.isStale()
                  ? "for other days"
                  : grid.namesMonth() ? "with a month" : "without a month",
              key -> new ArrayList<>())
          .add(read.isEmpty());
    }

    refusals.forEach(
        (kind, all) ->
            System.out.printf(
                "Grids %s: %s of %s refused%n",
                kind, Collections.frequency(all, true), all.size()));
    assertThat(misread).isEmpty();
    assertThat(refusals.get("with a month"))
        .satisfies(all -> assertThat(Collections.frequency(all, true)).isLessThan(all.size() / 10));
  }

  private static Optional<Ward> read(SampleFolder folder, RandomGrid grid) {
    try {
      return Optional.of(HospitalFolder.read(folder.path, grid.firstDay()).input().wards().get(0));
    } catch (BadInputException refused) {

      return Optional.empty();
    }
  }
}
