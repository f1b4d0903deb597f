package dev.trotterbench.jobs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.trotterbench");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.trotterbench.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** Reading comes last, since an outside circuit's file is checked by compiling and simulating. */
  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    List<String> layers =
        List.of(
            "common pauli circuit noise device formula state hamiltonian",
            "simulation exact trajectory propagation evolution metrics",
            "ordering synthesis compiler",
            "formats qasm suites",
            "workbench",
            "jobs");
    Function<JavaClass, Integer> layerOf =
        type -> {
          String top = type.getPackageName().split("\\.")[2];
          return IntStream.range(0, layers.size())
              .filter(layer -> List.of(layers.get(layer).split(" ")).contains(top))
              .findFirst()
              .orElseThrow(() -> new AssertionError("the package " + top + " is in no layer"));
        };
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> use.getTargetClass().getPackageName().startsWith("dev.trotterbench."))
                .filter(
                    use ->
                        layerOf.apply(use.getTargetClass()) > layerOf.apply(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void eachNameHasOneMeaning() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void sparkStaysAtTheEdge() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..jobs.cli", "..jobs.run", "..jobs.query", "..jobs.api")
        .and()
        .doNotHaveSimpleName("SparkSettings")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void nothingDependsOnTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..jobs.cli", "picocli..")
        .check(PRODUCT);
  }
}
