package dev.kcde.charts;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void theDrawingCodeKnowsNoPicture() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kcde.charts.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.kcde.charts")
                .check(CLASSES);
    }

    @Test
    void picturesKnowNoMethod() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kcde.charts..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.kcde.internal.adaptive..", "dev.kcde.internal.fixed..", "dev.kcde.internal.paper..")
                .check(CLASSES);
    }
}
