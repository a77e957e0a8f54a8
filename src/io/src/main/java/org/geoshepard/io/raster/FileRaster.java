package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * The cells of a file with their metadata. Its methods change the cells in place, and its results share them.
 *
 * @param cells for each band, its rows one after another; NaN where a mask hides a cell
 * @param bands for each band, what holds for its cells as they are now
 * @param isMasked whether the file has an internal mask, which overrides an external one
 */
public record FileRaster(
        Source source,
        List<float[]> cells,
        int width,
        Georeferencing georeferencing,
        List<BandMetadata> bands,
        boolean isMasked) {

    /** One band, without a mask. */
    public static FileRaster of(
            Source source, float[] cells, int width, Georeferencing georeferencing, BandMetadata band) {
        return new FileRaster(source, List.of(cells), width, georeferencing, List.of(band), false);
    }

    /** Reserves and allocates one band, in which every cell is missing. */
    public static float[] newBand(Source source, double width, double height) {
        if (width * height > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "%s has %,.0f x %,.0f cells, and the limit is 2 billion. Use a smaller area.",
                    source.path(), width, height);
        }
        source.reserve((long) (width * height * Float.BYTES));
        float[] cells = new float[(int) (width * height)];
        Arrays.fill(cells, Float.NaN);
        return cells;
    }

    /** Sets the cells to NaN where a mask or an alpha band is 0 or NaN. */
    public static void hide(float[] cells, float[] opacity) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = opacity[cell] == 0 || Float.isNaN(opacity[cell]) ? Float.NaN : cells[cell];
        }
    }

    public int height() {
        return cells.get(0).length / width;
    }

    public CoordinateReferenceSystem crs() {
        return georeferencing.crsOrLocal();
    }

    /** Fails if there is none, or if the cell size is zero or is lost to rounding so far from the origin. */
    public AffineTransform geotransform() {
        AffineTransform geotransform = georeferencing.geotransform();
        if (geotransform == null) {
            throw new BadInputException(
                    "%s is not georeferenced. Give it a geotransform, or a world file if it is a TIFF. If it has ground control points, convert it with gdalwarp.",
                    source.path());
        }
        Rectangle2D extent = geotransform
                .createTransformedShape(new Rectangle2D.Double(0, 0, width, height()))
                .getBounds2D();
        double area = extent.getWidth() * extent.getHeight();
        if (!(area > 0 && Double.isFinite(area) && Math.abs(geotransform.getDeterminant()) > Double.MIN_NORMAL)) {
            throw source.corrupt("its cell size or origin is invalid");
        }
        return geotransform;
    }

    /** With the unit of the first band as the vertical unit of the CRS. */
    public FileRaster withVerticalUnit() {
        CoordinateReferenceSystem crs = BandUnit.applyTo(crs(), bands.get(0).unit(), source);
        return new FileRaster(
                source, cells, width, new Georeferencing(georeferencing.geotransform(), crs), bands, isMasked);
    }

    /** Applies the scale and offset of each band. */
    public FileRaster scaled() {
        for (int band = 0; band < bands.size(); band++) {
            if (!bands.get(band).scalingOrNone().isIdentity()) {
                replaceAll(cells.get(band), bands.get(band).scaler());
            }
        }
        return new FileRaster(
                source,
                cells,
                width,
                georeferencing,
                bands.stream().map(BandMetadata::afterScaling).toList(),
                isMasked);
    }

    /** A coverage has one NoData value, that of the first band. Where another band has its own, those cells become NaN. */
    public GridCoverage2D toCoverage() {
        BandMetadata first = bands.get(0);
        for (int band = 1; band < bands.size(); band++) {
            float noData = bands.get(band).noDataOrNaN();
            if (!Float.isNaN(noData) && noData != first.noDataOrNaN()) {
                replaceAll(cells.get(band), value -> value == noData ? Double.NaN : value);
            }
        }
        return Coverages.wrap(
                cells.toArray(float[][]::new),
                width,
                geotransform(),
                crs(),
                Objects.requireNonNullElse(first.noData(), Double.NaN),
                first.applied().stream()
                        .map(scaling -> BandScale.of(scaling.scale(), scaling.offset()))
                        .toList());
    }

    private static void replaceAll(float[] band, DoubleUnaryOperator operator) {
        for (int cell = 0; cell < band.length; cell++) {
            band[cell] = (float) operator.applyAsDouble(band[cell]);
        }
    }
}
