package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Date;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Dated readings as a server has them: in a layer with a date attribute, and drawn by a style. */
class DatedLayerTest {
    private static SimpleFeatureCollection readings() throws SchemaException {
        SimpleFeatureType type =
                DataUtilities.createType("wells", "geom:Point:srid=32633,day:java.sql.Date,head:Double");
        ListFeatureCollection layer = new ListFeatureCollection(type);
        for (int i = 0; i < 60; i++) {
            int well = i % 20;
            int month = i / 20;
            Point at =
                    new GeometryFactory().createPoint(new Coordinate(500_000 + 37 * well % 100, 5_000_000 + 5 * well));
            Date day = Date.valueOf(LocalDate.of(2020, 1 + month, 1));
            layer.add(SimpleFeatureBuilder.build(
                    type, List.<Object>of(at, day, 100 * month + Math.sin(well)), "wells." + i));
        }
        return layer;
    }

    private static GridCoverage2D grid(SimpleFeatureCollection layer, String times) {
        return ReconstructDem.DEFINITION
                .execute(
                        Map.of(
                                "data",
                                layer,
                                "valueAttr",
                                "head",
                                "timeAttr",
                                "day",
                                "times",
                                times,
                                "method",
                                "idw:persistence=1",
                                "cellSize",
                                "10"),
                        null)
                .layer();
    }

    @AfterEach
    void forgetTheFits() {
        SurfaceCache.clear();
    }

    @Test
    void mapsOfDifferentMomentsDoNotShareAFit() throws SchemaException {
        SimpleFeatureCollection layer = readings();
        for (String day : List.of("2020-01-01", "2020-03-01", "2020-01-01")) {
            GridCoverage2D drawn = grid(new RenderingTransformation.Layer(layer), day);
            assertThat(drawn.getSampleDimension(0).getDescription().toString()).isEqualTo(day);
            assertThat(Request.cells(drawn, 0, 0, Integer.MAX_VALUE))
                    .isEqualTo(Request.cells(grid(layer, day), 0, 0, Integer.MAX_VALUE));
        }
    }
}
