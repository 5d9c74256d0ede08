package org.wardline.files.example;

import static org.wardline.files.example.SyntheticHospital.EVENING;
import static org.wardline.files.example.SyntheticHospital.MORNING;
import static org.wardline.files.example.SyntheticHospital.NIGHT;
import static org.wardline.files.example.SyntheticHospital.STUDENT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wardline.events.ComingDays;
import org.wardline.events.Demand;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.ward.RequestsTable;
import org.wardline.negotiation.week.Week;

/**
 * A made-up ward, built around a hidden roster that keeps every hard rule. Abilities, contracts and
 * refusals are drawn so that they allow that roster, which proves that the ward needs no gaps.
 *
 * <p>The hidden roster is a rotation. A team of seven works morning, morning, evening and night and
 * then rests for three days, each member a day after the one before. Other teams work fewer days.
 * Shifts never start earlier from one day to the next, which leaves the rest between them.
 */
final class SyntheticWard {
  private static final List<String> SHIFTS = List.of(MORNING, EVENING, NIGHT);
  private static final List<String> TASKS = List.of("charge", "general", "specialist");
  private static final double COMMUTERS = 0.42;
  private static final int DAYS_OF_HISTORY = 2;

  /** One post of a rotation's day. */
  private record Post(String shift, String task) {}

  /** The posts of a team's working days. Its members rest on the other days of their week. */
  private static final List<List<Post>> TEAMS =
      List.of(
          team(MORNING, "charge", MORNING, "general", EVENING, "charge", NIGHT, "charge"),
          team(MORNING, "specialist", MORNING, "general", EVENING, "general", NIGHT, "general"),
          team(MORNING, "general", EVENING, "general"),
          team(MORNING, "general", EVENING, "specialist", NIGHT, "specialist"),
          team(MORNING, "general", EVENING, "general", NIGHT, "general"));

  /** Only this team has students, three days apart, so that they never share a shift. */
  private static final int STUDENTS_TEAM = 2;

  private final String name;
  private final LocalDate firstDay;
  private final List<List<Town>> lines;
  private final Random random;
  private final List<Person> staff = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final List<PastShift> history = new ArrayList<>();

  SyntheticWard(String name, LocalDate firstDay, List<List<Town>> lines, Random random) {
    this.name = name;
    this.firstDay = firstDay;
    this.lines = lines;
    this.random = random;
  }

  private static List<Post> team(String... shiftsAndTasks) {
    return IntStream.range(0, shiftsAndTasks.length / 2)
        .mapToObj(i -> new Post(shiftsAndTasks[2 * i], shiftsAndTasks[2 * i + 1]))
        .toList();
  }

  Ward build(List<Rule> rules) {
    int[] sizes = {2, 2, 3, 3, 3, 4, 5};
    List<List<Post>> teams = TEAMS.subList(0, sizes[random.nextInt(sizes.length)]);
    for (int team = 0; team < teams.size(); team++) {
      for (int member = 0; member < Week.DAYS; member++) {
        hire(teams.get(team), member, team == STUDENTS_TEAM && member % 3 == 0 && member < 6);
      }
    }
    for (int spare = random.nextInt(3); spare >= 0; spare--) {
      hire(List.of(), 0, false);
    }
    boolean hasStudents = teams.size() > STUDENTS_TEAM;
    List<Post> posts = teams.stream().flatMap(List::stream).toList();
    List<Demand> coming = demand(posts, firstDay.plusDays(Week.DAYS));
    return WardSettings.USUAL
        .setOn(Ward.newBuilder())
        .setName(name)
        .setStaff(staff)
        .setDemand(demand(posts, firstDay))
        .setRequests(requests)
        .setLeave(List.of())
        .setRules(rules.stream().filter(rule -> hasStudents || rule.getWho().isEmpty()).toList())
        .setHistory(history)
        .setHistoryFrom(firstDay.minusDays(DAYS_OF_HISTORY))
        .setComing(new ComingDays(Week.DAYS, coming, List.of(), List.of(), List.of()))
        .build();
  }

  private static List<Demand> demand(List<Post> posts, LocalDate week) {
    List<Demand> demand = new ArrayList<>();
    for (int day = 0; day < Week.DAYS; day++) {
      for (String shift : SHIFTS) {
        for (String task : TASKS) {
          int people = Collections.frequency(posts, new Post(shift, task));
          if (people > 0) {
            demand.add(new Demand(week.plusDays(day), shift, task, people, null, null, null));
          }
        }
      }
    }
    return demand;
  }

  /** Adds someone whose rotation is {@code ahead} days in when the week starts. */
  private void hire(List<Post> rotation, int ahead, boolean student) {
    String id = String.format(Locale.ROOT, "%s-%02d", name, staff.size() + 1);
    Set<String> tasks = new TreeSet<>(List.of("general"));
    rotation.forEach(post -> tasks.add(post.task()));
    TASKS.stream().filter(task -> !student && random.nextInt(3) == 0).forEach(tasks::add);
    staff.add(
        Person.newBuilder()
            .setId(id)
            .setName("Nurse " + id)
            .setTown(random.nextDouble() < COMMUTERS ? town() : null)
            .setTasks(List.copyOf(tasks))
            .setGroups(student ? List.of(STUDENT) : List.of())
            .setMinShifts(Math.max(0, rotation.size() - 1 - random.nextInt(2)))
            .setLeaveMinutes(SyntheticHospital.SHIFT_HOURS * 60)
            .setMaxShifts(
                student ? 3 : Math.min(5, Math.max(3, rotation.size() + 1 + random.nextInt(2))))
            .build());
    for (int day = -DAYS_OF_HISTORY; day < Week.DAYS; day++) {
      int step = Math.floorMod(day + ahead, Week.DAYS);
      boolean works = step < rotation.size();
      if (day >= 0) {
        wish(id, firstDay.plusDays(day), works);
      } else if (works) {
        history.add(new PastShift(id, firstDay.plusDays(day), rotation.get(step).shift()));
      }
    }
  }

  /** Earlier lines, and the far ends of lines, have more people. */
  private String town() {
    List<Town> towns = lines.get(skewed(lines.size()));
    return towns.get(skewed(towns.size())).getName();
  }

  private int skewed(int size) {
    int drawn = random.nextInt(size);
    return random.nextBoolean() ? drawn : Math.min(drawn, random.nextInt(size));
  }

  private void wish(String id, LocalDate day, boolean works) {
    boolean refused = !works && random.nextInt(4) == 0;
    Map<String, Preference> wishes = new LinkedHashMap<>();
    SHIFTS.forEach(shift -> wishes.put(shift, refused ? Preference.REFUSE : draw(shift)));
    requests.addAll(RequestsTable.canonical(id, day, wishes));
  }

  private Preference draw(String shift) {
    int percent = random.nextInt(100);
    if (percent < 18) {
      return percent < 2 ? Preference.ASK : Preference.LIKE;
    }
    return percent < (shift.equals(NIGHT) ? 48 : 33) ? Preference.DISLIKE : Preference.NEUTRAL;
  }
}
