package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.system.kafka.Weeks.WEEK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Duty;

class SharedNurseTest {
  @TempDir Path scratch;

  @Test
  void wardsSettleHerShiftsOverKafkaAndHerSickCallNeedsNoWard() throws Exception {
    Path hospital = scratch.resolve("hospital");
    write(hospital.resolve("settings.csv"), "setting,value", "timezone,UTC", "currency,EUR");
    write(hospital.resolve("shifts.csv"), "shift,start,end,transport", "Day,08:00,16:00,never");
    ward(hospital.resolve("wards/ICU"), "1,1,0,0,0,0,0", "7,Nurse A,,care", "8,Nurse B,,care");
    ward(hospital.resolve("wards/Surgery"), "1,0,1,0,0,0,0", "7,Nurse A,,care");
    Path planned = scratch.resolve("planned");
    Path repaired = scratch.resolve("repaired");
    TestKafka kafka = TestKafka.start(scratch);
    try {
      Command.succeed("run", hospital, "--week", WEEK, "--out", planned, kafka.options());
      List<Object> replan =
          List.of("replan", Weeks.result(planned).run(), "--from", WEEK, kafka.options());
      Command.expect(Exit.GAPS, replan, "--out", repaired, "--absent", 7, WEEK.plusDays(2));
    } finally {
      kafka.broker().close();
    }

    Weeks.assertUndisturbed(hospital, planned);
    assertThat(Weeks.result(planned).ward("ICU").orElseThrow().duties())
        .contains(new Duty("8", WEEK, "Day", "care"));
    assertThat(Weeks.result(repaired).ward("Surgery").orElseThrow().duties())
        .containsExactly(new Duty("7", WEEK, "Day", "care"));
    Command.succeed("replay", "verify", repaired);
    Command.expect(Exit.GAPS, "replay", "rerun", repaired, "--out", scratch.resolve("rerun"));
  }

  private static void ward(Path folder, String demand, String... staff) throws IOException {
    write(folder.resolve("staff.csv"), "id,name,town,tasks", staff);
    write(
        folder.resolve("demand.csv"),
        "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat",
        "Day,care," + demand);
  }

  private static void write(Path file, String header, String... rows) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, header + "\n" + String.join("\n", rows) + "\n");
  }
}
