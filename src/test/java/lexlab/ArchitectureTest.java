package lexlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  /** A package may import those before it. The empty name is that of the commands. */
  private static final List<String> ORDER =
      List.of(
          "text",
          "automata",
          "regex",
          "grammar",
          "trie",
          "lexer",
          "transducer",
          "spec",
          "cpp",
          "view",
          "format",
          "lab",
          "",
          "shell",
          "repl",
          "kernel",
          "cli");

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("lexlab");

  private static int rank(JavaClass type) {
    int rank = ORDER.indexOf((type.getPackageName() + "..").split("\\.", -1)[1]);
    assertThat(rank).as("the place of %s in the order of packages", type.getName()).isNotNegative();
    return rank;
  }

  @Test
  void importsPointUpTheTable() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("lexlab"))
                .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("lexlab.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Start-up stays quick, and a plain Java user needs few jars, because libraries stay at home. */
  @ParameterizedTest
  @CsvSource({
    "org.eclipse.., lexlab.view..",
    "org.jline.., lexlab.repl.. lexlab.kernel.. lexlab.cli..",
    "org.zeromq.., lexlab.kernel..",
    "picocli.., lexlab.cli..",
    "jdk.jshell.., lexlab.shell.."
  })
  void librariesStayInTheirPackages(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }
}
