package org.geoshepard.app.format;

import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffConstants;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.PixelScale;
import org.geotools.coverage.grid.io.imageio.geotiff.TiePoint;

/**
 * Reads a GeoTIFF with the decoders that GeoTools' own reader uses. That reader would open the EPSG database for any
 * file, which takes a second, and would ignore a scale and an offset.
 */
final class GeoTiffInput {

    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_BYTE_COUNTS = 279;

    private GeoTiffInput() {}

    static GridCoverage2D read(Path file) throws IOException {
        Decoder reader = new Decoder();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            GeoTiffIIOMetadataDecoder tags = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
            reader.requireBlocks(in.length());
            AffineTransform placing = placingOf(file, tags);
            CompletableFuture<CoordinateReferenceSystem> crs =
                    CompletableFuture.supplyAsync(() -> GeoKeys.read(file, tags));
            BufferedImage image = reader.read(0);
            double noData = noDataOf(tags);
            double scale = gdalItem(tags, "scale").orElse(1.0);
            double offset = gdalItem(tags, "offset").orElse(0.0);
            return scale == 1 && offset == 0
                    ? FileCoverages.of(image, placing, crs.join(), noData)
                    : FileCoverages.of(
                            unpacked(image.getRaster(), scale, offset, noData), placing, crs.join(), Double.NaN);
        } catch (BadInputException | CompletionException e) {
            throw e;
        } catch (IOException | RuntimeException | LinkageError e) {
            // The decoders fail in every way on a file that is cut short, or whose codec they lack.
            throw new BadInputException(
                    "Cannot read %s: it is damaged, or compressed in an unusual way (%s). Save it again with DEFLATE or LZW.",
                    file, e instanceof EOFException ? "it ends too soon" : Failures.reasonOf(e));
        } finally {
            reader.dispose();
        }
    }

    private static AffineTransform placingOf(Path file, GeoTiffIIOMetadataDecoder tags) {
        AffineTransform placing;
        if (tags.hasTiePoints() && tags.hasPixelScales()) {
            TiePoint tie = tags.getModelTiePoints()[0];
            PixelScale scale = tags.getModelPixelScales();
            placing = new AffineTransform(
                    scale.getScaleX(), 0, 0, -scale.getScaleY(), tie.getValueAt(3), tie.getValueAt(4));
            placing.translate(-tie.getValueAt(0), -tie.getValueAt(1));
        } else if (tags.hasModelTrasformation()) {
            placing = tags.getModelTransformation();
        } else {
            throw new BadInputException("%s is a TIFF that does not say where its cells lie. Give a GeoTIFF.", file);
        }
        if (tags.hasGeoKey() && "2".equals(tags.getGeoKey(GeoTiffConstants.GTRasterTypeGeoKey))) {
            placing.translate(-0.5, -0.5); // Pixel is point: the coordinates are those of centres.
        }
        return placing;
    }

    /** GDAL writes "nan" and "-inf", which are missing values whether declared or not. */
    private static double noDataOf(GeoTiffIIOMetadataDecoder tags) {
        String text = textOf(tags, TiffTag.GDAL_NODATA.code).strip();
        return NumberText.isNumber(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    private static Optional<Double> gdalItem(GeoTiffIIOMetadataDecoder tags, String role) {
        Matcher item = Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]+)<")
                .matcher(textOf(tags, TiffTag.GDAL_METADATA.code));
        return item.find() ? Optional.of(Double.parseDouble(item.group(1))) : Optional.empty();
    }

    private static String textOf(GeoTiffIIOMetadataDecoder tags, int tag) {
        return Objects.requireNonNullElse(tags.getAsciiTIFFTag(Integer.toString(tag)), "");
    }

    private static BufferedImage unpacked(Raster packed, double scale, double offset, double noData) {
        BufferedImage image = FileCoverages.floatImage(packed.getWidth(), packed.getHeight());
        double[] values = new double[packed.getWidth()];
        for (int row = 0; row < packed.getHeight(); row++) {
            packed.getSamples(0, row, values.length, 1, 0, values);
            Arrays.setAll(values, i -> (float) values[i] == (float) noData ? Double.NaN : values[i] * scale + offset);
            image.getRaster().setSamples(0, row, values.length, 1, 0, values);
        }
        return image;
    }

    /** Only a subclass gets to see where the blocks of pixels lie. */
    private static final class Decoder extends TIFFImageReader {

        Decoder() {
            super(new TIFFImageReaderSpi());
        }

        /** Left to itself, the decoder gives zeros for the blocks past the end of a file that is cut short. */
        void requireBlocks(long size) throws EOFException {
            boolean isTiled = imageMetadata.getTIFFField(TiffTag.TILE_OFFSETS.code) != null;
            TIFFField offsets = imageMetadata.getTIFFField(isTiled ? TiffTag.TILE_OFFSETS.code : STRIP_OFFSETS);
            TIFFField lengths = imageMetadata.getTIFFField(isTiled ? TiffTag.TILE_BYTE_COUNTS.code : STRIP_BYTE_COUNTS);
            for (int block = 0; offsets != null && lengths != null && block < offsets.getCount(); block++) {
                if (offsets.getAsLong(block) + lengths.getAsLong(block) > size) {
                    throw new EOFException();
                }
            }
        }
    }
}
