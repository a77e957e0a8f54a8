package org.geoshepard.wps;

import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import javax.media.jai.TiledImage;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.operation.transform.AffineTransform2D;

/** Small coverages for tests, and requests that take them. */
final class Rasters {

    static final float NO_DATA = -9999;

    private Rasters() {}

    /** North-up cells of 10 m in UTM, whose south-west corner is at 500000, 0. */
    static GridCoverage2D of(int width, float... cells) {
        int height = cells.length / width;
        return of("EPSG:32611", new AffineTransform(10, 0, 0, -10, 500_000, 10.0 * height), width, cells);
    }

    /** A field of the coordinates, as the CRS orders them. */
    static GridCoverage2D of(
            String crs, AffineTransform gridToWorld, int width, int height, DoubleBinaryOperator field) {
        float[] cells = new float[width * height];
        for (int cell = 0; cell < cells.length; cell++) {
            double[] centre = {cell % width + 0.5, Math.floorDiv(cell, width) + 0.5};
            gridToWorld.transform(centre, 0, centre, 0, 1);
            cells[cell] = (float) field.applyAsDouble(centre[0], centre[1]);
        }
        return of(crs, gridToWorld, width, cells);
    }

    /** The image is tiled and starts far from pixel (0, 0), as those that GeoServer passes may. */
    private static GridCoverage2D of(String crs, AffineTransform gridToWorld, int width, float[] cells) {
        int left = 641;
        int top = -4599;
        int height = cells.length / width;
        TiledImage image = new TiledImage(
                left, top, width, height, 0, 0, new BandedSampleModel(DataBuffer.TYPE_FLOAT, 16, 8, 1), null);
        for (int cell = 0; cell < cells.length; cell++) {
            image.setSample(left + cell % width, top + cell / width, 0, cells[cell]);
        }
        AffineTransform shifted = new AffineTransform(gridToWorld);
        shifted.translate(-left, -top);
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(left, top, width, height),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(shifted),
                Layers.crs(crs),
                null);
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(NO_DATA));
        return new GridCoverageFactory().create("dem", image, geometry, null, null, properties);
    }

    static Request request(String process, GridCoverage2D dem) {
        return new Request(process, null).with("valueAttr", null).with("dem", dem);
    }

    static List<SimpleFeature> features(Request request) {
        return List.of(((SimpleFeatureCollection) request.result()).toArray(new SimpleFeature[0]));
    }
}
