package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;

/** One band of a north-up raster, with its georeferencing: the result of a process, or one that was read from a file. */
public final class Band {

    private final GridCoverage2D coverage;
    private final Raster cells;
    private final int index;
    private final float noData;
    /** The column and row of the underlying raster for each of this band's. */
    private final int[] columns;

    private final int[] rows;

    private Band(GridCoverage2D coverage, Raster cells, int index, int factor) {
        this.coverage = coverage;
        this.cells = cells;
        this.index = index;
        this.noData = CoverageUtilities.getNoDataProperty(coverage) == null
                ? Grid.NO_DATA
                : (float) CoverageUtilities.getBackgroundValues(coverage)[0];
        this.columns = centresOf(cells.getMinX(), cells.getWidth(), factor);
        this.rows = centresOf(cells.getMinY(), cells.getHeight(), factor);
    }

    private static int[] centresOf(int first, int length, int factor) {
        int count = (length - 1) / factor + 1;
        return IntStream.range(0, count)
                .map(i -> first + (int) ((2L * i + 1) * length / (2L * count)))
                .toArray();
    }

    public static List<Band> allOf(GridCoverage2D coverage) {
        RenderedImage image = coverage.getRenderedImage();
        Raster cells = image.getNumXTiles() * image.getNumYTiles() == 1
                ? image.getTile(image.getMinTileX(), image.getMinTileY())
                : image.getData();
        return IntStream.range(0, cells.getNumBands())
                .mapToObj(index -> new Band(coverage, cells, index, 1))
                .toList();
    }

    /** The one band of a coverage, for a format that cannot hold more. */
    public static Band onlyOf(GridCoverage2D coverage, String format) {
        List<Band> bands = allOf(coverage);
        if (bands.size() > 1) {
            throw new BadInputException(
                    "The result has %d bands, but %s holds only one. Write a GeoTIFF (.tif), or ask for one level or time.",
                    bands.size(), format);
        }
        return bands.get(0);
    }

    /** An overview of the same extent, by nearest neighbour. Averaging would corrupt codes and angles. */
    public Band reduced(int factor) {
        return new Band(coverage, cells, index, factor);
    }

    public int width() {
        return columns.length;
    }

    public int height() {
        return rows.length;
    }

    /** The name of the process's result, such as "dem" or "slope". */
    public String name() {
        return coverage.getName().toString();
    }

    /** What distinguishes this band from the others, such as its level. */
    public String description() {
        return coverage.getSampleDimension(index).getDescription().toString();
    }

    /** Whether it is a level or a moment of a result, which its description then names. */
    public boolean isSlice() {
        return method().isPresent() && !description().equals(coverage.getName().toString());
    }

    public boolean holdsIntegers() {
        return cells.getTransferType() == DataBuffer.TYPE_INT;
    }

    /** A whole row, with {@link Grid#NO_DATA} for a cell without a value. */
    public float[] row(int row) {
        float[] values = new float[width()];
        read(row, 0, values.length, values);
        return values;
    }

    /** Copies part of a row to the start of an array, with {@link Grid#NO_DATA} for a cell without a value. */
    public void read(int row, int left, int count, float[] destination) {
        if (width() == cells.getWidth()
                && cells.getSampleModel() instanceof BandedSampleModel layout
                && cells.getDataBuffer() instanceof DataBufferFloat floats) {
            // The layout of every surface that a process makes, in which a row is contiguous in an array.
            int bank = layout.getBankIndices()[index];
            int start = layout.getOffset(
                    columns[left] - cells.getSampleModelTranslateX(),
                    rows[row] - cells.getSampleModelTranslateY(),
                    index);
            System.arraycopy(floats.getData(bank), floats.getOffsets()[bank] + start, destination, 0, count);
        } else {
            for (int i = 0; i < count; i++) {
                destination[i] = cells.getSampleFloat(columns[left + i], rows[row], index);
            }
        }
        for (int i = 0; i < count; i++) {
            destination[i] =
                    destination[i] == noData || !Float.isFinite(destination[i]) ? Grid.NO_DATA : destination[i];
        }
    }

    /** Copies part of a row of integers exactly. */
    public void read(int row, int left, int count, int[] destination) {
        for (int i = 0; i < count; i++) {
            destination[i] = cells.getSample(columns[left + i], rows[row], index);
        }
    }

    /** From column and row to the north-west corner of the cell. */
    public AffineTransform geotransform() {
        AffineTransform geotransform = new AffineTransform(
                (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT));
        if (geotransform.getShearX() != 0
                || geotransform.getShearY() != 0
                || geotransform.getScaleX() < 0
                || geotransform.getScaleY() > 0) {
            throw new BadInputException("A rotated or flipped raster cannot be written. Resample it with north up.");
        }
        geotransform.scale((double) cells.getWidth() / width(), (double) cells.getHeight() / height());
        return geotransform;
    }

    /** The unit of the values, if they are heights in a known unit. */
    public Optional<String> unit() {
        return VerticalCrs.unitNameOf(crs());
    }

    public CoordinateReferenceSystem crs() {
        return Coverages.crsOf(coverage);
    }

    /** The method that made the raster, with all its options. */
    public Optional<String> method() {
        return coverage.getProperty(Coverages.METHOD) instanceof String method ? Optional.of(method) : Optional.empty();
    }
}
