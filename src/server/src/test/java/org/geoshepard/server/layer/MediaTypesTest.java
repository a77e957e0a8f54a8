package org.geoshepard.server.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.io.Formats;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.MediaType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;

/** Clients rely on the advertised media types, and on the first being the default. */
class MediaTypesTest {

    @Test
    void rastersKeepTheirMediaTypesAndOrder() {
        assertThat(MediaTypes.forInput(GridCoverage2D.class))
                .map(MediaType::name)
                .startsWith("image/tiff", "application/arcgrid");
        assertThat(MediaTypes.forOutput(GridCoverage2D.class))
                .map(MediaType::name)
                .startsWith("image/tiff", "application/arcgrid", "image/png");
    }

    @Test
    void theMapPageUploadsEveryReadableMediaType() throws IOException {
        String script = Files.readString(
                Path.of(System.getProperty("geoshepard.root"), "src/server/src/main/resources/www/layers.js"));
        for (Class<?> type : List.of(GridCoverage2D.class, SimpleFeatureCollection.class)) {
            for (Format format : Formats.reading(type)) {
                format.mediaType()
                        .ifPresent(mediaType -> assertThat(format.extensions())
                                .allSatisfy(extension -> assertThat(script)
                                        .contains(" " + extension.substring(1) + ": \"" + mediaType.name() + "\"")));
            }
        }
    }

    @Test
    void featuresKeepTheirMediaTypesAndOrder() {
        assertThat(MediaTypes.forInput(SimpleFeatureCollection.class))
                .map(MediaType::name)
                .startsWith(
                        "application/json",
                        "text/csv",
                        "application/geopackage+sqlite3",
                        "application/zip",
                        "application/vnd.las",
                        "application/vnd.laszip");
        assertThat(MediaTypes.forOutput(SimpleFeatureCollection.class))
                .map(MediaType::name)
                .startsWith("application/json", "text/csv", "application/geopackage+sqlite3");
    }
}
