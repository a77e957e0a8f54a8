package org.geoshepard.wps;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.HashMap;
import java.util.Map;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.util.NumberRange;

/** Wraps grids as GeoTools coverages, without copying their cells. */
final class Coverages {

    /** The coverage property that holds the method with every choice spelt out. */
    private static final String METHOD = "geoshepard:method";

    private Coverages() {}

    static GridCoverage2D of(String name, Grid grid, CoordinateReferenceSystem crs, String method) {
        GridSpec spec = grid.spec();
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(0, 0, spec.width(), spec.height()),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(spec.cellWidth(), 0, 0, -spec.cellHeight(), spec.west(), spec.north()),
                crs,
                null);

        // NoData survives GeoTIFF, reprojection and WMS only when it is both a property and a category.
        Map<String, Object> properties = new HashMap<>(Map.of(METHOD, method));
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(Grid.NO_DATA));
        Category noData = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, 0, 0, 0)},
                NumberRange.create(Grid.NO_DATA, Grid.NO_DATA));
        GridSampleDimension[] bands = {new GridSampleDimension(name, new Category[] {noData}, null)};
        return new GridCoverageFactory().create(name, imageOf(grid), geometry, bands, null, properties);
    }

    private static BufferedImage imageOf(Grid grid) {
        SampleModel layout = new BandedSampleModel(
                DataBuffer.TYPE_FLOAT, grid.spec().width(), grid.spec().height(), 1);
        WritableRaster raster =
                Raster.createWritableRaster(layout, new DataBufferFloat(grid.cells(), grid.cells().length), null);
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        return new BufferedImage(grey, raster, false, null);
    }
}
