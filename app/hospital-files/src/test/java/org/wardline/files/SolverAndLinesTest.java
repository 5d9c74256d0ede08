package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.GiraSettings;
import org.wardline.events.VehicleLimit;

class SolverAndLinesTest {
  private static final String SOLVER = "wards/A/solver.csv";

  @Test
  void aWardChoosesItsSolver(@TempDir Path parent) {
    SampleFolder folder = new SampleFolder(parent);
    assertThat(folder.ward().getGira()).isNull();
    assertThat(folder.write(SOLVER, "solver\nstandard\n").ward().getGira()).isNull();
    assertThat(folder.write(SOLVER, "solver,C,F\nGIRA,50,1.5\n").ward().getGira())
        .isEqualTo(new GiraSettings(50, 10, 1.5));
    assertThat(folder.write(SOLVER, "solver,factor\ngira,1\n").errors())
        .singleElement()
        .asString()
        .contains("solver.csv, row 2, column factor", "Write more than 1");
  }

  @Test
  void aLineHasAtMostOneLimit(@TempDir Path parent) {
    SampleFolder folder = new SampleFolder(parent);
    folder.write("lines.csv", "line,max_vehicles\nnorth,2\n");
    assertThat(folder.read().input().hospital().getVehicleLimits())
        .containsExactly(new VehicleLimit("North", 2));
    assertThat(
            folder.write("lines.csv", "line,max_vehicles\nNorth,2\nNorth,3\nNowhere,1\n").errors())
        .satisfiesExactly(
            twice -> assertThat(twice).contains("row 3", "Row 2 limits this line too"),
            unknown -> assertThat(unknown).contains("row 4", "Nowhere"));
  }
}
