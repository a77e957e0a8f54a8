package org.geoshepard.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessFactory;
import org.junit.jupiter.api.Test;

/** Generates {@code docs/reference.md} from the processes' own descriptions. */
class ProcessReferenceTest {
    private static final Path PAGE = Path.of(System.getProperty("geoshepard.root"), "docs", "reference.md");
    private static final String UPDATE =
            "mvn test -Dquick -Dtest=ProcessReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dupdate";
    private static final ProcessFactory FACTORY = new ShepardProcessFactory();
    private static final Map<Class<?>, String> TYPES = Map.of(
            SimpleFeatureCollection.class, "vector layer",
            GridCoverage2D.class, "raster",
            ReferencedEnvelope.class, "box",
            CoordinateReferenceSystem.class, "CRS",
            String.class, "text");

    @Test
    void theReferenceIsCurrent() throws IOException {
        String page = page();
        if (Boolean.getBoolean("update")) {
            Files.writeString(PAGE, page);
        }
        assertThat(PAGE).as("Run: " + UPDATE).content(StandardCharsets.UTF_8).isEqualTo(page);
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                <!-- Generated from the process descriptions by: %s -->
                # Process reference

                Each process has the prefix `shepard:` in WPS and one output, `result`. On the command line, names are in kebab case:
                `ReconstructDem` is `reconstruct-dem`, and `outputBBOX` is `--output-bbox`. Inputs in bold are required.
                [Samples, grids and zones](processes.md) has the rules that the processes share.

                | Process | Title |
                |---|---|
                """.formatted(UPDATE));
        for (Name name : FACTORY.getNames()) {
            String process = name.getLocalPart();
            page.append("| [`%s`](#%s) | %s |\n"
                    .formatted(process, process.toLowerCase(Locale.ROOT), FACTORY.getTitle(name)));
        }
        FACTORY.getNames().forEach(name -> page.append(section(name)));
        return page.toString();
    }

    private static String section(Name name) {
        StringBuilder section = new StringBuilder("\n## %s\n\n%s\n\n| Input | Type | Meaning |\n|---|---|---|\n"
                .formatted(name.getLocalPart(), FACTORY.getDescription(name)));
        for (Parameter<?> input : FACTORY.getParameterInfo(name).values()) {
            String label = input.getMinOccurs() > 0 ? "**`" + input.getName() + "`**" : "`" + input.getName() + "`";
            section.append("| %s | %s | %s |\n".formatted(label, TYPES.get(input.getType()), input.getDescription()));
        }
        Parameter<?> result = FACTORY.getResultInfo(name, null).get("result");
        return section + "\nGives a %s. %s\n".formatted(TYPES.get(result.getType()), result.getDescription());
    }
}
