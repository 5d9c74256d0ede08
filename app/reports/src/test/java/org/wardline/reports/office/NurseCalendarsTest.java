package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.filesIn;
import static org.wardline.reports.VariedHospital.MARCH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.files.HospitalFolder;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.calendar.StandingSpan;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.reports.CalendarFolder;
import org.wardline.reports.SmallWeek;
import org.wardline.reports.VariedHospital;
import org.wardline.reports.view.WeekView;

class NurseCalendarsTest {
  private static final List<String> SUNDAY =
      List.of("20270103T043000Z Pickup in ערד", "20270103T050000Z Shift: Day\\, ICU");
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

  @TempDir Path temp;
  private final Phone phone = new Phone();

  /** A calendar program as RFC 5546 describes it: it takes an appointment only if that is newer. */
  private static final class Phone {
    final Map<String, Map<String, String>> byId = new HashMap<>();

    /** Returns the ids that the file cancels, although the phone has never seen them. */
    List<String> load(byte[] file) {
      List<String> unknown = new ArrayList<>();
      Map<String, String> read = new HashMap<>();
      for (String row : new String(file, UTF_8).replace("\r\n ", "").lines().toList()) {
        String[] property = row.split(":", 2);
        read.put(property[0], property[1]);
        if (row.equals("END:VEVENT")) {
          String id = requireNonNull(read.get("UID"));
          if (isCancelled(read) && !byId.containsKey(id)) {
            unknown.add(id);
          }
          byId.merge(id, read, (old, now) -> sequence(now) > sequence(old) ? now : old);
          read = new HashMap<>();
        }
      }
      return unknown;
    }

    List<String> shown() {
      return byId.values().stream()
          .filter(it -> !isCancelled(it))
          .map(it -> it.get("DTSTART") + " " + it.get("SUMMARY"))
          .sorted()
          .toList();
    }

    private static boolean isCancelled(Map<String, String> appointment) {
      return "CANCELLED".equals(appointment.get("STATUS"));
    }

    private static int sequence(Map<String, String> appointment) {
      return Integer.parseInt(requireNonNull(appointment.get("SEQUENCE")));
    }
  }

  @Test
  void aWeekHasTheIdsThatPeopleHaveImportedAndNothingElse() {
    phone.load(file(new SmallWeek(temp).settle(1), "ICU", "a"));

    assertThat(phone.shown()).isEqualTo(SUNDAY);
    assertThat(phone.byId)
        .containsOnlyKeys(
            "2027-01-03-shift0-77d664414aedcb7602a11822@wardline",
            "2027-01-03-pickup0-77d664414aedcb7602a11822@wardline");
  }

  @Test
  void aFileNamesNoMethodSinceItHasNoOrganizer() {
    byte[] file = file(new VariedHospital(temp).plan(MARCH, 7), "Acute", "ann");

    assertThat(new String(file, UTF_8)).contains("VEVENT").doesNotContain("METHOD", "ORGANIZER");
  }

  @Test
  void aDraftLeavesTheRealWeekAlone() {
    SmallWeek hospital = new SmallWeek(temp);
    phone.load(file(hospital.settle(1), "ICU", "a"));
    phone.load(file(hospital.settle(0), "ICU", "a"));

    assertThat(phone.shown()).hasSize(4).containsAll(SUNDAY);
    assertThat(phone.shown()).filteredOn(it -> it.contains("Draft")).hasSize(2);
  }

  @Test
  void aRevisionCancelsJustWhatItDropsEvenOfAnEarlierReleasesPlans() {
    VariedHospital hospital = new VariedHospital(temp);
    Submission week =
        new Submission(HospitalFolder.read(temp, MARCH).input(), NightAndMorning.TERMS);
    phone.load(file(hospital.useCases.log.addOldRun(week, 1), "Acute", "ann"));
    hospital.add("wards/Acute/requests.csv", "id,date,shift,preference", "ann,2027-03-02,,refuse");
    hospital.useCases.log.addOldRun(
        new Submission(HospitalFolder.read(temp, MARCH).input(), NightAndMorning.TERMS), 2);

    assertThat(phone.load(file(hospital.plan(MARCH, 7), "Acute", "ann"))).isEmpty();

    assertThat(phone.byId).hasSize(4);
    assertThat(phone.shown())
        .containsExactly(
            "20270301T043000Z Pickup in Hill", "20270301T050000Z Shift: Morning\\, Acute");
  }

  @Test
  void someoneWithNoShiftHasAFileWithNoAppointment() {
    byte[] file = file(new VariedHospital(temp).plan(MARCH.plusWeeks(2), 7), "Acute", "lee");

    assertThat(new String(file, UTF_8)).contains("BEGIN:VTIMEZONE").doesNotContain("VEVENT");
  }

  @Test
  void joiningAnotherWardDoublesNothing() {
    VariedHospital hospital = new VariedHospital(temp);
    phone.load(file(hospital.plan(MARCH, 7), "Acute", "cal"));
    hospital.add("wards/Accident/staff.csv", "id,name,town,tasks", "cal,Calla,,phone");
    hospital.add(
        "wards/Accident/demand.csv",
        "shift,task,Mon,Tue,Wed,Thu,Fri,Sat,Sun",
        "Morning,phone,1,0,0,0,0,0,0");

    phone.load(file(hospital.plan(MARCH, 7), "Acute", "cal"));

    assertThat(phone.shown())
        .containsExactly(
            "20270301T060000Z Shift: Morning\\, Accident",
            "20270305T190000Z On call: Standby\\, Acute");
  }

  /** Lee has two shifts on a day, and Samira has two wards. */
  @ParameterizedTest
  @ValueSource(strings = {"ann", "lee", "sam"})
  void throughOverlapsSickCallsAndWithdrawalsAPhoneShowsWhatStands(String id) {
    VariedHospital hospital = new VariedHospital(temp);
    hospital.add("wards/Acute/requests.csv", "id,date,shift,preference");
    Random random = new Random(id.hashCode());
    List<SettledWeek> published = new ArrayList<>();
    Phone seldom = new Phone();
    for (int step = 0; step < 16; step++) {
      int last = published.size() - 1;
      if (step % 4 == 3 || step == 12) {
        hospital.useCases.withdraw(published.remove(last));
        assertThat(phone.load(standingFile(hospital, id))).isEmpty();
      } else {
        LocalDate first = MARCH.plusDays(random.nextInt(3) * 2L);
        hospital.add("wards/Acute/requests.csv", id + "," + MARCH.plusDays(step) + ",,refuse");
        SettledWeek plan =
            step % 4 == 2
                ? hospital.useCases.replan(
                    published.get(last),
                    UseCases.absent("Acute", id, dayOfWork(published.get(last), id)))
                : hospital.plan(first, random.nextBoolean() ? 7 : 14);
        published.add(plan);
        assertThat(phone.load(file(plan, "Acute", id))).isEmpty();
      }
      assertThat(shifts(phone)).as("step " + step).isEqualTo(standingShifts(hospital, id));
      if (step % 5 == 0) {
        seldom.load(standingFile(hospital, id));
        assertThat(seldom.shown()).isEqualTo(phone.shown());
      }
    }
  }

  @Test
  void theFolderHasEveryPlanThatStandsAtTheSamePaths() throws IOException {
    VariedHospital hospital = new VariedHospital(temp.resolve("hospital"));
    Path out = temp.resolve("calendars");
    hospital.plan(MARCH, 7);
    hospital.plan(MARCH.plusWeeks(1), 7);

    assertThat(new CalendarFolder(out).write(span(hospital)))
        .startsWith("Wrote 5 calendar files from 2 plans");

    assertThat(filesIn(out)).contains("Acute/ann.ics", "Acute/cal.ics", "Acute/lee.ics");
    assertThat(out.resolve("Births/sam.ics")).hasSameBinaryContentAs(out.resolve("Acute/sam.ics"));
    phone.load(Files.readAllBytes(out.resolve("Acute/cal.ics")));
    assertThat(shifts(phone)).containsExactly("20270305T190000Z", "20270312T190000Z");
  }

  @Test
  void longRowsAreFoldedBetweenCharactersAndTextIsEscaped() {
    String name = "אחות😀".repeat(30);
    String text = new String(new ICalendar().put("SUMMARY", name + ";,\\\nEND").bytes(), UTF_8);

    assertThat(text.lines()).allMatch(row -> row.getBytes(UTF_8).length <= 75);
    assertThat(text.replace("\r\n ", "")).isEqualTo("SUMMARY:" + name + "\\;\\,\\\\\\nEND\r\n");
  }

  private static LocalDate dayOfWork(SettledWeek plan, String id) {
    return plan.wards().get(0).duties().stream()
        .filter(duty -> duty.getPerson().equals(id))
        .map(duty -> duty.getDay())
        .findFirst()
        .orElse(plan.week().days().get(0));
  }

  private static List<String> shifts(Phone phone) {
    return phone.shown().stream()
        .filter(it -> !it.contains("Pickup"))
        .map(it -> it.substring(0, 16))
        .toList();
  }

  private static List<String> standingShifts(VariedHospital hospital, String id) {
    List<String> starts = new ArrayList<>();
    for (StandingPlan standing : span(hospital).plans()) {
      standing.plan().wards().stream()
          .flatMap(ward -> standing.duties(ward).stream())
          .filter(duty -> duty.getPerson().equals(id))
          .forEach(
              duty ->
                  starts.add(
                      UTC.format(
                          standing.plan().week().slot(duty.getDay(), duty.getShift()).start())));
    }
    return starts.stream().sorted().toList();
  }

  private static StandingSpan span(VariedHospital hospital) {
    return StandingSpan.read(
        hospital.useCases.log, Optional.empty(), MARCH, hospital.useCases.notices::add);
  }

  private static byte[] standingFile(VariedHospital hospital, String id) {
    return file(NurseCalendars.of(span(hospital)), "Acute", id);
  }

  private static byte[] file(SettledWeek plan, String ward, String id) {
    return file(NurseCalendars.of(WeekView.of(plan)), ward, id);
  }

  private static byte[] file(NurseCalendars calendars, String ward, String id) {
    return calendars.file(requireNonNull(requireNonNull(calendars.owners().get(ward)).get(id)));
  }
}
