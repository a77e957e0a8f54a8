package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.junit.jupiter.api.Test;

/** Holds the plugin to what links on GeoTools 33, 34 and 35 alike. From 34 on, ImageN has replaced JAI. */
class PortabilityTest {

    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.geoshepard");

    /** A class file names the types in the signature of every member that it uses, so this finds indirect use too. */
    @Test
    void noClassFileMentionsAnImagingLibrary() throws IOException {
        assertThat(PLUGIN.contain(Grid.class) && PLUGIN.contain(Coverages.class))
                .isTrue();
        for (var type : PLUGIN) {
            try (InputStream file =
                    type.getSource().orElseThrow().getUri().toURL().openStream()) {
                assertThat(new String(file.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .as(type.getName())
                        .doesNotContain(
                                "javax/media/jai",
                                "com/sun/media",
                                "it/geosolutions",
                                "org/jaitools",
                                "org/eclipse/imagen");
            }
        }
    }

    @Test
    void usesNoMemberThatLaterVersionsDropped() {
        assertThat(PLUGIN.stream()
                        .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                        .map(access -> access.getTarget().getName()))
                .isNotEmpty()
                .doesNotContain("USE_JAI_IMAGEREAD", "TILE_ENCODING", "JAI");
    }

    /** The GeoTools wrapper bundles Guava, EJML and more, whose versions differ among servers. */
    @Test
    void usesOnlyLibrariesThatEveryServerHasOrTheZipBrings() {
        ArchRuleDefinition.classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.geoshepard..",
                        "java..",
                        "javax.imageio..",
                        "javax.measure..",
                        "org.geotools..",
                        "org.locationtech.jts..",
                        "org.jspecify..",
                        "edu.emory.mathcs.csparsej..")
                .check(PLUGIN);
    }

    /** The zip brings it unrelocated, which is safe only as long as GeoTools has no copy of its own. */
    @Test
    void theSparseSolverIsOnTheClassPathOnce() throws IOException {
        String file = Dcs_common.class.getName().replace('.', '/') + ".class";
        assertThat(Collections.list(getClass().getClassLoader().getResources(file)))
                .hasSize(1);
    }
}
