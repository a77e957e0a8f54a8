package org.geoshepard.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of the app's {@code ArchitectureTest}, which cannot see this module. */
class SparkArchitectureTest {
    private static final JavaClasses JOB = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.geoshepard.spark");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.geoshepard.(**)").should().beFreeOfCycles().check(JOB);
    }

    @Test
    void packagesDependOnlyOnLowerOnes() {
        List<String> bottomUp =
                List.of("spark.fs", "spark.runtime", "spark.input", "spark.index", "spark.tile", "geoshepard.spark");
        for (int layer = 1; layer < bottomUp.size(); layer++) {
            String[] lower =
                    bottomUp.subList(0, layer).stream().map(name -> ".." + name).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAnyPackage(lower)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(".." + bottomUp.get(layer))
                    .check(JOB);
        }
    }

    @Test
    void theJobUsesNeitherTheAppNorTheInternalsOfTheCore() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.geoshepard.core.internal..", "org.geoshepard.server..", "org.geoshepard.app..")
                .check(JOB);
    }
}
