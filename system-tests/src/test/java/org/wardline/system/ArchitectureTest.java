package org.wardline.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The boundaries that privacy, audit and repeatability rest on. */
class ArchitectureTest {
  private static final String WARD = "org.wardline.ward..";
  private static final String TRANSPORT = "org.wardline.transport..";
  private static final String NEGOTIATION = "org.wardline.negotiation..";
  private static final String ROSTERING = "org.wardline.rostering..";
  private static final String PLANNING = "org.wardline.planning..";
  private static final String LOG = "org.wardline.log..";
  private static final String AUDIT = "org.wardline.replay.audit..";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("-tests.jar"))
          .importPackages("org.wardline");

  /** Billing reads and writes Kafka, and takes no part in a negotiation. */
  private static final DescribedPredicate<JavaClass> AGENT_LOGIC =
      resideInAnyPackage(WARD, TRANSPORT, NEGOTIATION, ROSTERING)
          .and(DescribedPredicate.not(resideInAPackage("..billing..")));

  private static final Pattern UNREPEATABLE =
      Pattern.compile(
          String.join(
              "|",
              "java\\.lang\\.System\\.(currentTimeMillis|nanoTime|identityHashCode|getenv|getProperty|in|out|err)\\b.*",
              "java\\.time\\.(Clock\\..*|\\w+\\.now\\(.*|ZoneId\\.systemDefault\\(\\))",
              "java\\.lang\\.(Thread|Runtime)\\..*",
              ".*\\.parallel\\w*\\(.*",
              "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)",
              "java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)",
              "java\\.util\\.UUID\\.randomUUID\\(\\)",
              "java\\.security\\.SecureRandom\\..*",
              // Their last bit may differ between machines. StrictMath's does not.
              "java\\.lang\\.(Math\\.(pow|exp|expm1|log|log10|log1p)|(Strict)?Math\\.random)\\(.*"));

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.wardline.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoTopLevelTypesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .hasSizeGreaterThan(400)
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLineKnowsTheTerminal() {
    // The embedded broker must say why, when Kafka ends the whole process.
    noClasses()
        .that()
        .resideOutsideOfPackages("org.wardline.cli..", "org.wardline.log.broker..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("picocli..")
                .or(equivalentTo(PrintWriter.class))
                .or(equivalentTo(PrintStream.class)))
        .check(PRODUCT);
  }

  @Test
  void theUseCasesKnowTheLogOnlyByItsInterface() {
    noClasses()
        .that()
        .resideInAPackage(PLANNING)
        .and()
        .resideOutsideOfPackage("org.wardline.planning.kafka..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.kafka..",
            "org.wardline.log.kafka..",
            "org.wardline.log.broker..",
            "org.wardline.planning.kafka..")
        .check(PRODUCT);
  }

  @Test
  void theAuditSharesNoCodeWithTheSearch() {
    noClasses()
        .that()
        .resideInAPackage(AUDIT)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    WARD,
                    TRANSPORT,
                    NEGOTIATION,
                    ROSTERING,
                    PLANNING,
                    "org.wardline.reports..",
                    "org.wardline.replay..")
                .and(DescribedPredicate.not(resideInAPackage(AUDIT))))
        .check(PRODUCT);
  }

  @Test
  void theAgentsDoNotKnowEachOther() {
    forbid(WARD, TRANSPORT);
    forbid(TRANSPORT, WARD);
  }

  @Test
  void theLogKnowsOnlyTheSchemas() {
    forbid(LOG, WARD, TRANSPORT, NEGOTIATION, "org.wardline.replay..");
  }

  @Test
  void agentsUseNoClockThreadOrUnseededRandomness() {
    noClasses()
        .that(AGENT_LOGIC)
        .should()
        .accessTargetWhere(
            describe(
                "the result may differ between runs",
                (JavaAccess<?> access) ->
                    UNREPEATABLE.matcher(access.getTarget().getFullName()).matches()))
        .check(PRODUCT);
  }

  @Test
  void agentsDoNoInputOrOutput() {
    noClasses()
        .that(AGENT_LOGIC)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.nio.channels..",
            "java.net..",
            "java.util.concurrent..",
            "org.apache.kafka..",
            "org.wardline.log.kafka..",
            "org.wardline.log.avro..")
        .check(PRODUCT);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }
}
