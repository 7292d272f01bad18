package org.steplink.analyser.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.check.CheckJson;
import org.steplink.analyser.check.CheckText;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.store.Database;

/** The layers of docs/development.md. */
class LayersTest {
  private static final Pattern TEST_CODE = Pattern.compile(".*(/test-classes/|-tests\\.jar).*");
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CODE))
          .importPackages("org.steplink");

  // The library fixes the packages of these five, which would otherwise lie in another layer.
  private static final DescribedPredicate<JavaClass> WRITER_NAMES =
      belongToAnyOf(CheckText.class, CheckJson.class);
  private static final DescribedPredicate<JavaClass> SHARED_VALUES =
      belongToAnyOf(SubjectKind.class, LinkStatus.class, Baseline.class);

  @Test
  void dependenciesRunFromCommandsDownToGeometry() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("commands")
        .definedBy(packages("cli", "daemon", "serve"))
        .layer("reports")
        .definedBy(packages("report", "html"))
        .layer("analyses")
        .definedBy(
            packages(
                "answers",
                "check",
                "diff",
                "impact",
                "inspection",
                "query",
                "measure",
                "practice",
                "inspection",
                "suggest",
                "repair",
                "scene",
                "fingerprint"))
        .layer("PMI")
        .definedBy(packages("pmi", "assembly"))
        .layer("geometry")
        .definedBy(packages("geometry"))
        .layer("base")
        .definedBy(packages("workspace", "wording", "console"))
        .whereLayer("commands")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("reports")
        .mayOnlyBeAccessedByLayers("commands")
        .whereLayer("analyses")
        .mayOnlyBeAccessedByLayers("commands", "reports")
        .whereLayer("PMI")
        .mayOnlyBeAccessedByLayers("commands", "reports", "analyses")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
        .ensureAllClassesAreContainedInArchitectureIgnoring(
            "org.steplink.importer..", "org.steplink.queries..")
        .ignoreDependency(WRITER_NAMES, alwaysTrue())
        .ignoreDependency(alwaysTrue(), SHARED_VALUES)
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.steplink.(*).(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(WRITER_NAMES, alwaysTrue())
        .ignoreDependency(alwaysTrue(), SHARED_VALUES)
        .check(PRODUCT);
  }

  @Test
  void noWriterOfAReportAsksTheDatabase() {
    noClasses()
        .that(resideInAnyPackage(packages("report")))
        .should()
        .dependOnClassesThat(belongToAnyOf(Database.class))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, Long> names =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().contains("-"))
            .collect(groupingBy(JavaClass::getSimpleName, counting()));

    assertThat(names)
        .hasSizeGreaterThan(100)
        .allSatisfy((name, n) -> assertThat(n).as(name).isOne());
  }

  private static String[] packages(String... names) {
    return Arrays.stream(names)
        .map(name -> "org.steplink.analyser." + name + "..")
        .toArray(String[]::new);
  }
}
