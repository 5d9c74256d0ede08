package org.wardline.reports;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.wardline.events.Event;
import org.wardline.events.Terms;
import org.wardline.files.HospitalFolder;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * A hospital with awkward names, whose best week is plain to see. Alone, a and x ride on Sunday and
 * b on Monday, each their own way: 360. When b gives up the Monday that she likes, all three share
 * a taxi: 200. Nobody in the second ward will work its Tuesday night.
 */
public final class SmallWeek {
  public static final LocalDate SUNDAY = LocalDate.of(2027, 1, 3);
  public static final String FORMULA = "=1+1 <b>Zoë</b> \"Z\"";
  public static final String SECOND_WARD = "פנימית א";

  private final Path folder;

  public SmallWeek(Path folder) {
    this.folder = folder;
    add(
        "settings.csv",
        "setting,value",
        "hospital,Test",
        "timezone,Asia/Jerusalem",
        "currency,ILS");
    add(
        "shifts.csv",
        "shift,start,end,transport",
        "Day,07:00,15:00,always",
        "Night,23:00,07:00,always");
    add("towns.csv", "town,line,minutes", "ערד,../North,30", "حورة,../North,20");
    add(
        "fares.csv",
        "line,vehicle,shifts,seats,base_fare,included_stops,extra_stop_fare,max_stops",
        "../North,taxi,,4,100,2,0,2",
        "../North,fallback,,1,60,1,0,1");
    add("rules.csv", "rule,who,shifts,days,value,weight");
    ward(
        "ICU",
        List.of(
            "a,\"=1+1 <b>Zoë</b> \"\"Z\"\"\",ערד,care,,0,1",
            "b,\"ممرضة, ب\",حورة,care,,0,1",
            "c,Nurse C,,care,,0,1"),
        List.of("Day,care,2,1,0,0,0,0,0"),
        List.of("a,2027-01-03,Day,ask", "b,2027-01-04,,like", "c,2027-01-06,Night,ask"));
    ward(
        SECOND_WARD,
        List.of("x,Nurse X,ערד,care,,0,1", "y,Nurse Y,,care,,0,1"),
        List.of("Day,care,1,1,0,0,0,0,0", "Night,care,0,0,1,0,0,0,0"),
        List.of("x,2027-01-03,Day,ask", "x,2027-01-05,,refuse", "y,2027-01-05,,refuse"));
  }

  public Path folder() {
    return folder;
  }

  /** Adds rows to a file of the hospital's folder. */
  public void add(String file, String... rows) {
    add(folder, file, rows);
  }

  static void add(Path folder, String file, String... rows) {
    try {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.write(folder.resolve(file), List.of(rows), CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public SettledWeek settle(int revision) {
    return settle(SUNDAY, "market", revision);
  }

  public SettledWeek settle(LocalDate firstDay, String protocol, int revision) {
    return settle(firstDay, protocol, revision, event -> true);
  }

  public SettledWeek settleWithSilent(String ward) {
    return settle(SUNDAY, "market", 1, event -> !event.getSender().equals(Address.ward(ward)));
  }

  private SettledWeek settle(
      LocalDate firstDay, String protocol, int revision, Predicate<Event> arrives) {
    Submission submission =
        new Submission(
            HospitalFolder.read(folder, firstDay).input(),
            Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(0.02).build());
    List<Event> inputs = submission.events(submission.runId(revision), revision);
    return SettledWeek.of(InMemoryNetwork.run(inputs, Agents.ALL, 1, arrives));
  }

  /** Returns the closing summary. */
  public static String write(SettledWeek week, Path out) {
    OutputFolder folder = OutputFolder.at(out);
    folder.write(week);
    return String.join("\n", folder.summary(week));
  }

  private void ward(String name, List<String> staff, List<String> demand, List<String> requests) {
    String ward = "wards/" + name;
    add(
        ward + "/staff.csv",
        "id,name,town,tasks,groups,min_shifts,max_shifts",
        String.join("\n", staff));
    add(ward + "/demand.csv", "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat", String.join("\n", demand));
    add(ward + "/requests.csv", "id,date,shift,preference", String.join("\n", requests));
  }
}
