package dev.kcde.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void commandsKnowNoMethodFromInside() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kcde.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.kcde.internal.adaptive..", "dev.kcde.internal.fixed..", "dev.kcde.internal.paper..")
                .check(CLASSES);
    }

    @Test
    void noTwoPackagesImportEachOther() {
        slices().matching("dev.kcde.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void whatCommandsShareKnowsNoCommand() {
        String[] shared = {"..cli.format", "..cli.terminal", "..cli.options", "..cli.caution"};
        noClasses()
                .that()
                .resideInAnyPackage(shared)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.kcde.cli..").and(resideOutsideOfPackages(shared)))
                .check(CLASSES);
    }
}
