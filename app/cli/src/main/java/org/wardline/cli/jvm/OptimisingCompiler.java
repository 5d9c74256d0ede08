package org.wardline.cli.jvm;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.Submission;

/**
 * Decides whether Java may use its optimising compiler, which in a usual run takes more time than
 * it wins back. It is held back from the start, and allowed once a command has read enough work.
 *
 * <p>A method that gets hot meanwhile keeps its quick code for good, so ask before the work begins.
 */
public final class OptimisingCompiler {
  // Work is counted in weeks of one person at effort 1.
  private static final double WORK_THAT_REPAYS = 3_300;

  /** A smaller hospital is searched more often, and so takes about as long. */
  private static final int FEWEST_PEOPLE = 900;

  // Of Java's compiler directives, the one that was added last is asked first.
  private static final String FOR_NOTHING = "[{match: \"*.*\", c2: {Exclude: true}}]";
  private static final String FOR_WARDLINE =
      "[{match: \"org/wardline/*.*\", c2: {Exclude: false}}]";

  private static final Pattern COMPILER_OPTION =
      Pattern.compile("-XX:.*(Tiered|CompilationMode|CompilerDirectives)");
  private static final AtomicBoolean HELD_BACK = new AtomicBoolean();

  private OptimisingCompiler() {}

  /** Does nothing if the user has chosen the compilers, or has given them directives. */
  public static void holdBack() {
    holdBack(ManagementFactory.getRuntimeMXBean().getInputArguments());
  }

  static void holdBack(List<String> javaOptions) {
    if (javaOptions.stream().noneMatch(COMPILER_OPTION.asPredicate())) {
      HELD_BACK.set(direct(FOR_NOTHING));
    }
  }

  /** Allows it if these negotiations together are enough work. */
  public static void allowFor(List<Submission> submissions) {
    if (submissions.stream().mapToDouble(OptimisingCompiler::work).sum() >= WORK_THAT_REPAYS) {
      allow();
    }
  }

  /** For work that has no set size. Kafka and the other libraries would not repay it even then. */
  public static void allow() {
    if (HELD_BACK.getAndSet(false)) {
      direct(FOR_WARDLINE);
    }
  }

  /** Says whether Java took the directive. Not every runtime does, and only speed is at stake. */
  private static boolean direct(String directive) {
    try {
      // Java takes a directive only from a file.
      Path file = Files.createTempFile("wardline-compiler-", ".json");
      try {
        Files.writeString(file, directive);
        command("compilerDirectivesAdd", "\"" + file + "\"");
        return true;
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | JMRuntimeException e) {
      return false;
    }
  }

  private static double work(Submission submission) {
    WeekInput input = submission.input();
    int people = input.wards().stream().mapToInt(ward -> ward.getStaff().size()).sum();
    // The input of a rerun is not checked yet, so its calendar may make no period.
    int days = requireNonNullElse(input.hospital().getCalendar().getDays(), Week.DAYS);
    return submission.terms().getEffort() * Math.max(people, FEWEST_PEOPLE) * days / Week.DAYS;
  }

  /** Runs one of the commands that {@code jcmd} has, and returns what it prints. */
  static String command(String name, String... arguments) throws JMException {
    boolean bare = arguments.length == 0;
    return (String)
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                name,
                bare ? null : new Object[] {arguments},
                bare ? null : new String[] {String[].class.getName()});
  }
}
