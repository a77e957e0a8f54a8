package org.geoshepard.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.feature.type.Name;
import org.junit.jupiter.api.Test;

/** The layout in {@code docs/architecture.md}. The Spark job has a test of its own. */
class ArchitectureTest {
    private static final String ROOT = "org.geoshepard.";

    /** Every package, from the bottom up. Each may use only those on earlier lines, so there can be no cycle. */
    private static final List<List<String>> LAYERS =
            """
            core
            core.internal.geometry core.internal.linalg core.internal.option core.internal.statistics
            core.internal.index core.internal.kernel
            core.internal.function
            core.internal.problem
            core.internal.barrier core.internal.cover core.internal.fit core.internal.zone
            core.internal.stage
            core.internal.blend core.internal.selection core.internal.triangulation
            core.internal.patch
            core.internal.offload core.internal.piecewise
            core.internal.bound core.internal.covariate core.internal.repeat core.internal.robust core.internal.voids
            core.internal.centerline core.internal.contour core.internal.valley core.internal.water
            core.internal.method core.internal.opencl
            core.internal.validation
            core.internal.pde.boundary core.internal.time
            core.internal.pde.collocation
            core.surface core.field
            core.grid
            core.terrain
            core.internal.flow
            core.drainage core.enforcement
            wps.internal.parameter wps.internal.referencing
            wps.internal.runtime
            wps.internal.coverage wps.internal.feature wps.internal.rendering
            wps.internal.time
            wps.internal.sample wps.internal.field wps.internal.report
            wps.internal.grid wps.internal.terrain
            wps.internal.process wps.internal.tiled
            wps
            io.file
            io.crs io.gdal
            io.raster io.table
            io.format
            io.ascii io.delimited io.geojson io.geopackage io.hgt io.landxml io.png io.shapefile io.tiff io.vrt
            io.las
            io
            io.flag
            server.ows
            server.layer
            server.job
            server.wps
            server.http
            server
            app.cli
            app
            """.lines().map(line -> List.of(line.split(" "))).toList();

    private static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.geoshepard");

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName().substring(ROOT.length());
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(name))
                .findAny()
                .orElseThrow(() -> new AssertionError("Add the package " + name + " to LAYERS."));
    }

    @Test
    void modulesAndPackagesDependOnlyOnLowerLayers() {
        List<String> upward = new ArrayList<>();
        for (JavaClass type : PROJECT) {
            int layer = layerOf(type);
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                String name = target.getPackageName();
                if (name.startsWith(ROOT) && !name.equals(type.getPackageName()) && layerOf(target) >= layer) {
                    upward.add(dependency.getDescription());
                }
            }
        }
        assertThat(PROJECT.stream().map(ArchitectureTest::layerOf).distinct())
                .as("Layers with classes")
                .hasSameSizeAs(LAYERS);
        assertThat(upward).isEmpty();
    }

    @Test
    void theCoreKnowsNoGeoToolsFilesOrNetwork() {
        noClasses()
                .that()
                .resideInAPackage("org.geoshepard.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.geotools..", "java.nio.file..", "java.net..")
                .check(PROJECT);
    }

    @Test
    void theInternalsOfTheCoreStayInTheCore() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.geoshepard.core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.geoshepard.core.internal..")
                .check(PROJECT);
    }

    @Test
    void formatsAndTheEndpointKnowNothingOfParticularProcesses() {
        noClasses()
                .that()
                .resideInAnyPackage("org.geoshepard.io..", "org.geoshepard.server..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.geoshepard.wps.internal..")
                        .and(not(resideInAnyPackage(
                                "..coverage", "..feature", "..parameter", "..referencing", "..report", "..runtime"))))
                .check(PROJECT);
    }

    @Test
    void theTopPackageOfThePluginHoldsOnlyTheProcessesAndTheirEntryPoints() {
        Stream<String> processes =
                new ShepardProcessFactory().getNames().stream().map(Name::getLocalPart);
        assertThat(PROJECT.getPackage("org.geoshepard.wps").getClasses())
                .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                .extracting(JavaClass::getSimpleName)
                .filteredOn(name -> !name.equals("package-info"))
                .hasSameElementsAs(Stream.concat(processes, Stream.of("ShepardProcessFactory", "Plugin"))
                        .toList());
    }
}
