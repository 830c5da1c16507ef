package org.rsense.site.check;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class IndependenceTest {
  @Test
  void theCheckerAndTheSitesValuesUseNoCodeThatFindsRoutes() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rsense.site", "org.rsense.site.check")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.rsense.site.survey", "org.rsense.site.roadmap")
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.rsense.site"));
  }
}
