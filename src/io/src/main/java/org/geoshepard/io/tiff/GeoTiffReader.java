package org.geoshepard.io.tiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.AuxXml;
import org.geoshepard.io.raster.BandMetadata;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Georeferencing;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.raster.Sidecars;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * Reads a GeoTIFF as floats. GeoTools' own reader would open the EPSG database for any file, which takes a second, and would
 * ignore a scale and an offset.
 *
 * <p>As in GDAL, the {@code .aux.xml} sidecar overrides the file's CRS, geotransform and NoData value, but not its scale or
 * unit. A world file comes last.
 */
final class GeoTiffReader {

    private final BinaryFile file;
    private final Source source;
    private final IfdReader ifd;
    private final Sidecars sidecars;
    private final AuxXml aux;
    private final GdalMetadata metadata;
    private final ModelTransform transform;
    private final GeoKeys keys;

    private GeoTiffReader(BinaryFile file, Sidecars sidecars) throws IOException {
        this.file = file;
        this.source = file.source();
        this.ifd = IfdReader.firstOf(file);
        this.sidecars = sidecars;
        this.aux = sidecars.auxXml();
        this.metadata = new GdalMetadata(ifd.text(TiffTag.GDAL_METADATA), source);
        this.transform = new ModelTransform(ifd, source);
        this.keys = new GeoKeys(
                Arrays.stream(ifd.numbers(TiffTag.GEO_KEY_DIRECTORY))
                        .mapToInt(key -> (char) key)
                        .toArray(),
                ifd.numbers(TiffTag.GEO_DOUBLE_PARAMS),
                ifd.text(TiffTag.GEO_ASCII_PARAMS));
    }

    static FileRaster read(Source source, RasterContext context) throws IOException {
        try (BinaryFile file = BinaryFile.open(source)) {
            return new GeoTiffReader(file, context.sidecarsOf(source)).read(context.needsStoredValues());
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException cause ? cause : e;
        }
    }

    private FileRaster read(boolean needsStoredValues) throws IOException {
        CompletableFuture<CoordinateReferenceSystem> crs = CompletableFuture.supplyAsync(() -> keys.crs(source.path()));
        try {
            return read(new TiffImage(file, ifd), needsStoredValues, crs);
        } finally {
            // After a failure the caller may read a converted file, and starting GeoTools from two threads can
            // deadlock.
            crs.handle((decoded, failure) -> true).join();
        }
    }

    private FileRaster read(
            TiffImage image, boolean needsStoredValues, CompletableFuture<CoordinateReferenceSystem> crs)
            throws IOException {
        List<BandMetadata> bands = IntStream.range(0, image.bands())
                .mapToObj(band -> metadataOf(band, image.bands() == 1, crs))
                .toList();
        // Scaling here, before values are rounded to floats, keeps the precision of 32-bit integers and of doubles.
        List<float[]> cells = List.of(image.read(
                Objects.requireNonNullElse(bands.get(0).noData(), 0.0),
                band -> (needsStoredValues ? BandMetadata.NONE : bands.get(band)).scaler()));
        applyAlpha(cells);
        boolean isMasked = TiffMask.applyInternal(file, ifd, image, cells);
        return new FileRaster(
                source,
                cells,
                image.width(),
                georeferencing(crs.join()),
                needsStoredValues
                        ? bands
                        : bands.stream().map(BandMetadata::afterScaling).toList(),
                isMasked);
    }

    private BandMetadata metadataOf(int band, boolean isOnlyBand, CompletableFuture<CoordinateReferenceSystem> crs) {
        BandMetadata beside = aux.band(band);
        Double noData = beside.noData();
        String declared = ifd.text(TiffTag.GDAL_NODATA).strip();
        if (noData == null && !declared.isEmpty()) {
            // GDAL also writes "nan" and "-inf", which are missing values whether declared or not.
            noData = NumberText.valueOf(declared);
        }
        BandScale scaling = ModelTransform.prefer(metadata.scaling(band), beside.scaling(), source);
        return new BandMetadata(
                noData,
                isOnlyBand
                        ? transform.scalingOr(
                                scaling, () -> VerticalCrs.of(crs.join()).isPresent())
                        : scaling,
                metadata.unit(band).isEmpty() ? beside.unit() : metadata.unit(band));
    }

    private Georeferencing georeferencing(CoordinateReferenceSystem crs) throws IOException {
        Georeferencing found =
                aux.georeferencing().orElse(new Georeferencing(transform.geotransform(keys.pixelIsPoint()), crs));
        if (found.geotransform() != null) {
            return found;
        }
        Optional<AffineTransform> worldFile = sidecars.worldFile();
        // GDAL reads no .prj file here, but one that comes with a world file can only be meant for this image.
        Optional<CoordinateReferenceSystem> prjFile =
                worldFile.isPresent() && CrsText.isLocal(found.crsOrLocal()) ? sidecars.prjFile() : Optional.empty();
        if (prjFile.isPresent()) {
            source.note("The CRS of %s is taken from its .prj file.", source.path());
        }
        return new Georeferencing(worldFile.orElse(null), prjFile.orElse(null)).orElse(found);
    }

    private void applyAlpha(List<float[]> cells) {
        double[] extraSamples = ifd.numbers(TiffTag.EXTRA_SAMPLES);
        if (extraSamples.length > 0 && extraSamples[extraSamples.length - 1] > 0) {
            int alpha = cells.size() - 1;
            cells.subList(0, alpha).forEach(band -> FileRaster.hide(band, cells.get(alpha)));
        }
    }
}
