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

    /** The NewSubfileType of a transparency mask at full resolution. */
    private static final int TRANSPARENCY_MASK = 4;

    /** A mask follows the image or its overviews, and an int dimension halves at most 31 times. This also stops IFD loops. */
    private static final int MAX_IFDS_SEARCHED = 40;

    private final BinaryFile file;
    private final Path path;
    private final IfdReader ifd;

    private GeoTiffReader(BinaryFile file) {
        this.file = file;
        this.path = file.source().path();
        this.ifd = IfdReader.firstOf(file);
    }

    static GridCoverage2D read(Source source) throws IOException {
        try (BinaryFile file = BinaryFile.open(source)) {
            return new GeoTiffReader(file).read();
        }
    }

    private GridCoverage2D read() {
        GeoKeys keys = new GeoKeys(
                Arrays.stream(ifd.numbers(TiffTag.GEO_KEY_DIRECTORY))
                        .mapToInt(key -> (char) key)
                        .toArray(),
                ifd.numbers(TiffTag.GEO_DOUBLE_PARAMS),
                ifd.text(TiffTag.GEO_ASCII_PARAMS));
        AffineTransform geotransform = geotransform(keys);
        CompletableFuture<CoordinateReferenceSystem> crs = CompletableFuture.supplyAsync(() -> keys.crs(path));

        String declared = ifd.text(TiffTag.GDAL_NODATA).strip();
        // GDAL also writes "nan" and "-inf", which are missing values whether declared or not.
        double noData = NumberText.valueOf(declared);
        double scale = gdalItem("scale").orElse(1.0);
        double offset = gdalItem("offset").orElse(0.0);
        boolean isScaled = scale != 1 || offset != 0;
        TiffImage image = new TiffImage(file, ifd);
        float[][] cells = image.read(
                declared.isEmpty() ? 0 : noData,
                isScaled
                        ? value -> (float) value == (float) noData ? Double.NaN : value * scale + offset
                        : value -> value);
        applyMask(image, cells);
        try {
            return FileCoverages.of(
                    file.source(), cells, image.width(), geotransform, crs.join(), isScaled ? Double.NaN : noData);
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException cause ? cause : e;
        }
    }

    private AffineTransform geotransform(GeoKeys keys) {
        double[] tiepoint = ifd.numbers(TiffTag.MODEL_TIEPOINT);
        double[] scale = ifd.numbers(TiffTag.MODEL_PIXEL_SCALE);
        double[] matrix = ifd.numbers(TiffTag.MODEL_TRANSFORMATION);
        AffineTransform geotransform;
        if (tiepoint.length >= 6 && scale.length >= 2) {
            geotransform = new AffineTransform(scale[0], 0, 0, -scale[1], tiepoint[3], tiepoint[4]);
            geotransform.translate(-tiepoint[0], -tiepoint[1]);
        } else if (matrix.length == 16) {
            geotransform = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else {
            throw new BadInputException(
                    "%s is not georeferenced. Save it as a GeoTIFF, with the georeferencing in the file.", path);
        }
        if (keys.pixelIsPoint()) {
            geotransform.translate(-0.5, -0.5);
        }
        return geotransform;
    }

    private Optional<Double> gdalItem(String role) {
        Matcher item =
                Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]+)<").matcher(ifd.text(TiffTag.GDAL_METADATA));
        if (!item.find()) {
            return Optional.empty();
        }
        double value = NumberText.valueOf(item.group(1).strip());
        if (Double.isNaN(value)) {
            throw file.source().corrupt("its " + role + " is not a number");
        }
        return Optional.of(value);
    }

    /** Sets the cells that an alpha band or a transparency mask hides to NaN. */
    private void applyMask(TiffImage image, float[][] cells) {
        double[] extraSamples = ifd.numbers(TiffTag.EXTRA_SAMPLES);
        if (cells.length > 1 && extraSamples.length > 0 && extraSamples[extraSamples.length - 1] > 0) {
            hide(cells[0], cells[cells.length - 1]);
        }
        Optional<TiffImage> mask = Stream.iterate(
                        ifd.next(), Optional::isPresent, each -> each.flatMap(IfdReader::next))
                .limit(MAX_IFDS_SEARCHED)
                .flatMap(Optional::stream)
                .filter(each -> each.integer(TiffTag.NEW_SUBFILE_TYPE, 0) == TRANSPARENCY_MASK)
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
