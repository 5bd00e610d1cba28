package dev.kcde;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void noTwoInternalPackagesImportEachOther() {
        slices().matching("dev.kcde.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theLoopsAndThreadsKnowNoMethod() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.simd", "..internal.run", "..internal.tree")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.adaptive..", "..internal.fixed..", "..internal.paper..")
                .check(CLASSES);
    }

    @Test
    void theInsideKnowsOnlyThePlainValuesOfThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("..internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "dev\\.kcde\\.(?!(Criterion|Estimate|Interval|InvalidInputException|Kernel|Method|Progress|Region|Warning|YType)\\b)[A-Z].*")
                .check(CLASSES);
    }

    @Test
    void theRootPackageHoldsOnlyPublicTypes() {
        classes()
                .that()
                .resideInAPackage("dev.kcde")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    @Test
    void predictingNeverNeedsTraining() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.adaptive",
                        "..internal.auto",
                        "..internal.auto.body",
                        "..internal.fixed",
                        "..internal.stage",
                        "..internal.encode",
                        "..internal.distribution",
                        "..internal.kernel",
                        "..internal.joint",
                        "..internal.mixture")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..train", "..internal.fit", "..internal.method")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..internal.file")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..train", "..internal.method")
                .check(CLASSES);
    }

    @Test
    void theLineOfAFitAndTheCodecsKnowNoMethod() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.fit", "..internal.codec", "..internal.stage")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.adaptive..", "..internal.fixed..", "..internal.paper..", "..internal.auto..")
                .check(CLASSES);
    }

    @Test
    void nothingImportsTheScores() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.kcde.score..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.kcde.score..")
                .check(CLASSES);
    }

    @Test
    void onlyTheLoopsUseTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.kcde.internal.simd..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }
}
