package org.geoshepard.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class BoundariesTest {

    @Test
    void theJobReachesTheEngineOnlyThroughItsPublicFace() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.geoshepard.core.internal..")
                .check(new ClassFileImporter().importPackages("org.geoshepard.spark"));
    }
}
