package org.wardline.reports.tables;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.SuppliedHospital.NAME;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCost;
import org.wardline.planning.InMemoryLog;
import org.wardline.planning.SuppliedHospital;
import org.wardline.planning.bill.Adjustments;
import org.wardline.planning.export.CostExport;
import org.wardline.planning.export.ExportCosts;
import org.wardline.planning.export.ExportTarget;
import org.wardline.reports.folder.FileTrees;

/** The scheduled export, with a billing system that reads each file and deletes it. */
class ExportFolderTest {
  private enum Kill {
    NEVER,
    BEFORE_STAGING,
    AFTER_STAGING,
    BEFORE_DELIVERY,
    AFTER_DELIVERY
  }

  private final SuppliedHospital hospital = new SuppliedHospital();
  private final Set<String> importedIds = new HashSet<>();
  private final Map<List<String>, Long> imported = new HashMap<>();
  private ExportFolder folder;

  @BeforeEach
  void planAWeek(@TempDir Path temp) {
    folder = new ExportFolder(temp.resolve("exports"));
    hospital.run();
  }

  @Test
  void everyChangeArrivesOnceWhereverTheCommandIsKilled() throws IOException {
    Random random = new Random(1);
    List<RideCost> cabs = hospital.cabs();
    for (int step = 0; step < 60; step++) {
      String ride = cabs.get(random.nextInt(cabs.size())).getRide();
      Optional<BigDecimal> fee = Optional.of(BigDecimal.valueOf(random.nextInt(100)));
      switch (step) {
        case 15 -> hospital.run("New Cabs", "4200");
        case 30 -> hospital.useCases.withdraw(hospital.run("Other Cabs", "4300"));
        default -> hospital.adjust(ledger -> undoOrNoShow(new Adjustments(ledger), ride, fee));
      }
      Kill kill = Kill.values()[random.nextInt(Kill.values().length)];
      try {
        export(new Interrupted(kill));
      } catch (InMemoryLog.Killed expected) {
        assertThat(kill).isNotEqualTo(Kill.NEVER);
      }
      importAll();
      if (kill == Kill.NEVER) {
        assertImportedTheLedger();
      }
    }
    export(folder);
    importAll();

    assertImportedTheLedger();
    assertThat(export(folder)).isEmpty();
    assertThat(folder.path()).isEmptyDirectory();
  }

  @Test
  void ofTwoCommandsAtOnceOnlyOneDelivers() throws IOException {
    export(
        new Interrupted(Kill.NEVER) {
          @Override
          public void stage(CostExport export, String attempt) {
            super.stage(export, attempt);
            assertThat(export(folder)).hasSize(1);
            assertThat(folder.fileOf(NAME, 1).toFile().delete()).isTrue();
          }
        });

    assertThat(folder.path()).isEmptyDirectory();
  }

  @Test
  void aLostExportIsWrittenAgainAsItWas() throws IOException {
    export(folder);
    byte[] first = Files.readAllBytes(folder.fileOf(NAME, 1));
    importAll();
    hospital.run("New Cabs", "4200");
    export(folder);
    ExportCosts useCase = new ExportCosts(hospital.useCases.log.billing(), folder);

    assertThat(useCase.again(NAME, 1)).hasSize(1);

    assertThat(folder.fileOf(NAME, 1)).hasBinaryContent(first);
    assertThatThrownBy(() -> useCase.again(NAME, 3)).hasMessageContaining("has had 2 exports");
  }

  @Test
  void anotherFileWithTheSameNameStays() throws IOException {
    Files.createDirectories(folder.path());
    Path other = Files.writeString(folder.fileOf(NAME, 1), "another log's");

    assertThatThrownBy(() -> export(folder)).hasMessageContaining("is there already");

    assertThat(other).hasContent("another log's");
    assertThat(hospital.useCases.log.billing().exports().of(NAME)).isEmpty();
  }

  private static List<RideCost> undoOrNoShow(
      Adjustments adjustments, String ride, Optional<BigDecimal> fee) {
    return List.of(adjustments.undoing(ride).orElseGet(() -> adjustments.noShow(ride, fee)));
  }

  private List<CostExport> export(ExportTarget target) {
    return new ExportCosts(hospital.useCases.log.billing(), target).whatIsNew(NAME);
  }

  private void importAll() throws IOException {
    for (Path file :
        Files.exists(folder.path()) ? FileTrees.entries(folder.path()) : List.<Path>of()) {
      if (file.toString().endsWith(".csv")) {
        try (CSVParser rows =
            CSVParser.parse(
                Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())) {
          for (CSVRecord row : rows) {
            assertThat(importedIds.add(row.get(0))).as(row.get(0)).isTrue();
            imported.merge(
                List.of(row.get("ride"), row.get("supplier"), row.get("cost_centre")),
                new BigDecimal(row.get("amount")).movePointRight(2).longValueExact(),
                Long::sum);
          }
        }
        Files.delete(file);
      }
    }
  }

  private void assertImportedTheLedger() {
    Map<List<String>, Long> difference = new HashMap<>(imported);
    for (RideCost cost : hospital.ledger().costs()) {
      for (CostShare share : cost.getShares()) {
        difference.merge(
            List.of(
                cost.getRide(), requireNonNullElse(cost.getSupplier(), ""), share.getCostCentre()),
            -share.getAmount(),
            Long::sum);
      }
    }
    assertThat(difference.values()).containsOnly(0L);
  }

  /** The folder, in a command that is killed at one step of a new export. */
  private class Interrupted implements ExportTarget {
    private final Kill kill;
    private boolean hasStaged;

    Interrupted(Kill kill) {
      this.kill = kill;
    }

    @Override
    public void stage(CostExport export, String attempt) {
      hasStaged = true;
      reach(Kill.BEFORE_STAGING);
      folder.stage(export, attempt);
      reach(Kill.AFTER_STAGING);
    }

    @Override
    public List<Integer> deliver(String name, List<String> attempts) {
      reach(Kill.BEFORE_DELIVERY);
      List<Integer> delivered = folder.deliver(name, attempts);
      reach(Kill.AFTER_DELIVERY);
      return delivered;
    }

    private void reach(Kill step) {
      if (hasStaged && step == kill) {
        throw new InMemoryLog.Killed();
      }
    }
  }
}
