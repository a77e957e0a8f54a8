package org.geoshepard.bench;

import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Writes input rasters, and scores result rasters. */
final class Rasters {

    /** Every program's NoData value is NaN or below this, and no workload has such values. */
    private static final double MIN_VALID_VALUE = -900;

    private static final int TILE_SIZE = 256;

    private Rasters() {}

    static String sizeOf(GridSpec cells) {
        return Report.count(cells.width()) + " x " + Report.count(cells.height()) + " cells";
    }

    /** Tiled and uncompressed, so that reading is cheap for every program. */
    static void writeUncompressed(Grid grid, ReferencedEnvelope box, Path file) throws IOException {
        GridSpec spec = grid.spec();
        WritableRaster raster = Raster.createWritableRaster(
                new BandedSampleModel(DataBuffer.TYPE_FLOAT, spec.width(), spec.height(), 1),
                new DataBufferFloat(grid.cells(), spec.cellCount()),
                null);
        GeoTiffWriteParams layout = new GeoTiffWriteParams();
        layout.setTilingMode(GeoTiffWriteParams.MODE_EXPLICIT);
        layout.setTiling(TILE_SIZE, TILE_SIZE);
        ParameterValue<GeoToolsWriteParams> parameter = AbstractGridFormat.GEOTOOLS_WRITE_PARAMS.createValue();
        parameter.setValue(layout);
        Files.deleteIfExists(file);
        GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
        try {
            writer.write(
                    new GridCoverageFactory().create("terrain", raster, box), new GeneralParameterValue[] {parameter});
        } finally {
            writer.dispose();
        }
    }

    /** The root mean square error at the centres of the cells that have a value. */
    static double rmse(GridCoverage2D result, GridSpec cells, DoubleBinaryOperator truth) {
        RenderedImage image = result.getRenderedImage();
        if (image.getWidth() != cells.width() || image.getHeight() != cells.height()) {
            throw new BadInputException(
                    "The result has %d x %d cells instead of %s.", image.getWidth(), image.getHeight(), sizeOf(cells));
        }
        DoubleStream squares = IntStream.range(0, cells.height()).boxed().flatMapToDouble(row -> {
            double[] values = rowOf(image, row);
            return IntStream.range(0, values.length)
                    .filter(column -> values[column] > MIN_VALID_VALUE)
                    .mapToDouble(
                            column -> values[column] - truth.applyAsDouble(cells.centreX(column), cells.centreY(row)))
                    .map(error -> error * error);
        });
        return Math.sqrt(squares.average().orElse(Double.NaN));
    }

    static double max(GridCoverage2D result) {
        RenderedImage image = result.getRenderedImage();
        return IntStream.range(0, image.getHeight())
                .boxed()
                .flatMapToDouble(row -> DoubleStream.of(rowOf(image, row)))
                .filter(value -> value > MIN_VALID_VALUE)
                .max()
                .orElse(Double.NaN);
    }

    private static double[] rowOf(RenderedImage image, int row) {
        Rectangle line = new Rectangle(image.getMinX(), image.getMinY() + row, image.getWidth(), 1);
        return image.getData(line).getSamples(line.x, line.y, line.width, 1, 0, new double[line.width]);
    }
}
