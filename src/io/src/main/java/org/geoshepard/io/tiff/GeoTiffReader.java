package org.geoshepard.io.tiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.FileCoverages;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * Reads a GeoTIFF as floats. GeoTools' own reader would open the EPSG database for any file, which takes a second, and would
 * ignore a scale and an offset.
 */
final class GeoTiffReader {

    /** The kind of subfile that is the mask of the whole image. */
    private static final int MASK = 4;

    /** A mask follows the image or its overviews, of which there are never this many. */
    private static final int IMAGES_SEARCHED = 40;

    private final BinaryFile file;
    private final Path path;
    private final IfdReader fields;

    private GeoTiffReader(BinaryFile file) {
        this.file = file;
        this.path = file.source().path();
        this.fields = IfdReader.firstOf(file);
    }

    static GridCoverage2D read(Source source) throws IOException {
        try (BinaryFile file = BinaryFile.open(source)) {
            return new GeoTiffReader(file).read();
        }
    }

    private GridCoverage2D read() {
        GeoKeys keys = new GeoKeys(
                Arrays.stream(fields.numbers(TiffTag.GEO_KEY_DIRECTORY))
                        .mapToInt(key -> (char) key)
                        .toArray(),
                fields.numbers(TiffTag.GEO_DOUBLE_PARAMS),
                fields.text(TiffTag.GEO_ASCII_PARAMS));
        AffineTransform placing = placing(keys);
        CompletableFuture<CoordinateReferenceSystem> crs = CompletableFuture.supplyAsync(() -> keys.crs(path));

        String declared = fields.text(TiffTag.GDAL_NODATA).strip();
        // GDAL also writes "nan" and "-inf", which are missing values whether declared or not.
        double noData = NumberText.valueOf(declared);
        double scale = gdalItem("scale").orElse(1.0);
        double offset = gdalItem("offset").orElse(0.0);
        boolean isScaled = scale != 1 || offset != 0;
        TiffImage image = new TiffImage(file, fields);
        float[][] cells = image.read(
                declared.isEmpty() ? 0 : noData,
                isScaled
                        ? value -> (float) value == (float) noData ? Double.NaN : value * scale + offset
                        : value -> value);
        applyMask(image, cells);
        try {
            return FileCoverages.of(
                    file.source(), cells, image.width(), placing, crs.join(), isScaled ? Double.NaN : noData);
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException cause ? cause : e;
        }
    }

    private AffineTransform placing(GeoKeys keys) {
        double[] tie = fields.numbers(TiffTag.MODEL_TIEPOINT);
        double[] scale = fields.numbers(TiffTag.MODEL_PIXEL_SCALE);
        double[] matrix = fields.numbers(TiffTag.MODEL_TRANSFORMATION);
        AffineTransform placing;
        if (tie.length >= 6 && scale.length >= 2) {
            placing = new AffineTransform(scale[0], 0, 0, -scale[1], tie[3], tie[4]);
            placing.translate(-tie[0], -tie[1]);
        } else if (matrix.length == 16) {
            placing = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else {
            throw new BadInputException("%s is a TIFF that does not say where its cells lie. Give a GeoTIFF.", path);
        }
        if (keys.pixelIsPoint()) {
            placing.translate(-0.5, -0.5);
        }
        return placing;
    }

    private Optional<Double> gdalItem(String role) {
        Matcher item = Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]+)<")
                .matcher(fields.text(TiffTag.GDAL_METADATA));
        if (!item.find()) {
            return Optional.empty();
        }
        double value = NumberText.valueOf(item.group(1).strip());
        if (Double.isNaN(value)) {
            throw file.source().damaged("its " + role + " is no number");
        }
        return Optional.of(value);
    }

    /** Empties the cells that an alpha band or a mask hides. */
    private void applyMask(TiffImage image, float[][] cells) {
        double[] extras = fields.numbers(TiffTag.EXTRA_SAMPLES);
        if (cells.length > 1 && extras.length > 0 && extras[extras.length - 1] > 0) {
            hide(cells[0], cells[cells.length - 1]);
        }
        Optional<TiffImage> mask = Stream.iterate(
                        fields.next(), Optional::isPresent, each -> each.flatMap(IfdReader::next))
                .limit(IMAGES_SEARCHED)
                .flatMap(Optional::stream)
                .filter(each -> each.integer(TiffTag.NEW_SUBFILE_TYPE, 0) == MASK)
                .map(each -> new TiffImage(file, each))
                .filter(image::hasSizeOf)
                .findFirst();
        if (mask.isPresent()) {
            hide(cells[0], mask.get().read(0, value -> value)[0]);
        }
    }

    private static void hide(float[] cells, float[] opacity) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = opacity[cell] == 0 ? Float.NaN : cells[cell];
        }
    }
}
