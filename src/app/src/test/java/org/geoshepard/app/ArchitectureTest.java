package org.geoshepard.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.geoshepard");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.geoshepard.(**)").should().beFreeOfCycles().check(PROJECT);
    }

    @Test
    void theCoreKnowsNoGeoToolsFilesOrServer() {
        noClasses()
                .that()
                .resideInAPackage("org.geoshepard.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.geoshepard.wps..",
                        "org.geoshepard.app..",
                        "org.geotools..",
                        "java.nio.file..",
                        "java.net..")
                .check(PROJECT);
    }

    @Test
    void theEngineIsReachedOnlyThroughThePublicFace() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.geoshepard.core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.geoshepard.core.internal..")
                .check(PROJECT);
    }
}
