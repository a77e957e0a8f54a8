package org.geoshepard.server.layer;

import static org.assertj.core.api.Assertions.assertThat;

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
