package org.rsense;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final Path SOURCES = Path.of("src/main/java/org/rsense");
  private static final List<String> API = List.of("game", "oracle", "solve");
  private static final String BELOW_PATROL = "night game oracle solve input world field site store";
  private static final Map<String, String> MAY_IMPORT =
      Map.ofEntries(
          Map.entry("game", ""),
          Map.entry("oracle", "game"),
          Map.entry("solve", "game oracle"),
          Map.entry("input", ""),
          Map.entry("world", "input"),
          Map.entry("field", "input"),
          Map.entry("site", "game input world field"),
          Map.entry("night", "game solve site"),
          Map.entry("store", "game input world site night"),
          Map.entry("patrol", BELOW_PATROL),
          Map.entry("sim", BELOW_PATROL + " patrol"),
          Map.entry("export", BELOW_PATROL + " patrol"),
          Map.entry("rcl", "input"),
          Map.entry("node", BELOW_PATROL + " patrol sim export rcl"),
          Map.entry("cli", BELOW_PATROL + " patrol sim export"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.rsense");

  @Test
  void aPackageImportsOnlyThoseInItsRow() throws IOException {
    try (Stream<Path> folders = Files.list(SOURCES)) {
      assertThat(folders.map(folder -> folder.getFileName().toString()))
          .hasSameElementsAs(MAY_IMPORT.keySet());
    }
    MAY_IMPORT.forEach(
        (name, allowed) -> {
          List<String> open = Arrays.asList((allowed + " " + name).split(" ", -1));
          String[] closed =
              packages(MAY_IMPORT.keySet().stream().filter(other -> !open.contains(other)));
          noClasses()
              .that()
              .resideInAPackage("org.rsense." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(closed)
              .check(CLASSES);
        });
  }

  @Test
  void theCoordinatorsPartsImportOnlyThoseInTheirRows() {
    Map<String, List<String>> parts =
        Map.of(
            "port", List.of(),
            "status", List.of(),
            "journal", List.of("port"),
            "plans", List.of("status"),
            "duty", List.of("port", "status"));
    parts.forEach(
        (name, allowed) -> {
          Stream<String> others =
              parts.keySet().stream()
                  .filter(other -> !other.equals(name) && !allowed.contains(other));
          noClasses()
              .that()
              .resideInAPackage("org.rsense.patrol." + name)
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(packages(others.map(other -> "patrol." + other)))
              .orShould()
              .dependOnClassesThat()
              .resideInAPackage("org.rsense.patrol")
              .check(CLASSES);
        });
  }

  @Test
  void theApiTouchesNoFilesAndNeedsNoOptionalLibrary() {
    classes()
        .that()
        .resideInAnyPackage(packages(API.stream()))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "java.lang..",
            "java.util..",
            "java.time",
            "org.rsense..",
            "org.ejml..",
            "org.ojalgo..",
            "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void everyOtherPackageSaysThatItIsInternal() throws IOException {
    try (Stream<Path> paths = Files.walk(SOURCES)) {
      for (Path folder : paths.filter(Files::isDirectory).skip(1).toList()) {
        if (!API.contains(SOURCES.relativize(folder).toString())) {
          assertThat(folder.resolve("package-info.java")).content().contains("Internal");
        }
      }
    }
  }

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "org.rsense." + name + "..").toArray(String[]::new);
  }
}
