package dev.kcde.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void theStageUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kcde.spark..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.kcde.internal..")
                .check(CLASSES);
    }

    @Test
    void theStageKnowsNoExample() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kcde.spark")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.kcde.spark.example")
                .check(CLASSES);
    }
}
