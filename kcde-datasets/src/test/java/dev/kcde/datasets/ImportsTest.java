package dev.kcde.datasets;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the direction of this module's imports. */
class ImportsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final String INTERNAL = "dev.kcde.datasets.internal.";

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("data sets")
                .definedBy("dev.kcde.datasets")
                .layer("tables")
                .definedBy("dev.kcde.datasets.table")
                .layer("columns")
                .definedBy(INTERNAL + "column")
                .layer("the list of formats")
                .definedBy(INTERNAL + "format")
                .layer("formats")
                .definedBy(Stream.of(
                                "arff",
                                "arrow",
                                "binary",
                                "ecsv",
                                "fits",
                                "hdf5",
                                "parquet",
                                "tablesaw",
                                "text",
                                "votable",
                                "xlsx")
                        .map(INTERNAL::concat)
                        .toArray(String[]::new))
                .layer("sources")
                .definedBy(INTERNAL + "source", INTERNAL + "output")
                .layer("spellings")
                .definedBy(INTERNAL + "spelling")
                .whereLayer("data sets")
                .mayOnlyAccessLayers("tables")
                .whereLayer("columns")
                .mayOnlyAccessLayers("sources", "spellings")
                .whereLayer("the list of formats")
                .mayOnlyAccessLayers("formats", "sources")
                .whereLayer("formats")
                .mayOnlyAccessLayers("sources", "spellings")
                .whereLayer("sources")
                .mayOnlyAccessLayers("spellings")
                .whereLayer("spellings")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void noTwoPackagesImportEachOther() {
        slices().matching("dev.kcde.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void ofTheCoresInsideOnlyFilesAndThreadsAreUsed() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.kcde.internal..")
                        .and(resideOutsideOfPackages("dev.kcde.internal.io", "dev.kcde.internal.run")))
                .check(CLASSES);
    }
}
