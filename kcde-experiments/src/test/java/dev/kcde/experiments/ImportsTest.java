package dev.kcde.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void noTwoPackagesImportEachOther() {
        slices().matching("dev.kcde.experiments.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theHarnessKnowsNoBenchmark() {
        noClasses()
                .that()
                .resideInAnyPackage("..experiments.harness..", "..experiments.support..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..experiments.check..",
                        "..experiments.micro..",
                        "..experiments.peers..",
                        "..experiments.published..",
                        "..experiments.quality..",
                        "..experiments.release..",
                        "..experiments.replay..",
                        "..experiments.scale..")
                .check(CLASSES);
    }
}
