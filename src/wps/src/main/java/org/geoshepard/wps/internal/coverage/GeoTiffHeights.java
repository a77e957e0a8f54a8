package org.geoshepard.wps.internal.coverage;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.TiePoint;
import org.jspecify.annotations.Nullable;

/**
 * What a GeoTIFF declares of its heights, and the GeoTIFF reader of GeoTools leaves out of the coverage: the vertical
 * CRS, the unit of the band, and a scale and offset in the z of the georeferencing. They are read as GDAL reads them,
 * through the image reader that the image has as a property.
 *
 * <p>Every derived image inherits that property, so it is trusted only while the values are still those of the file.
 *
 * @param unapplied what remains to be applied to the values of the coverage
 */
record GeoTiffHeights(Optional<VerticalCRS> crs, BandScale unapplied) {

    private static final GeoTiffHeights NONE = new GeoTiffHeights(Optional.empty(), BandScale.NONE);

    private static final int VERTICAL_CRS_KEY = 4096;
    private static final int VERTICAL_UNITS_KEY = 4099;
    private static final String GDAL_METADATA_TAG = "42112";

    /** The operation by which GeoTools applies the scale and offset in {@link #GDAL_METADATA_TAG}. */
    private static final String RESCALE = "rescale";

    /** The operations that move pixels, and keep the unit of their values. */
    private static final Set<String> GEOMETRIC =
            Set.of("imageread", "crop", "mosaic", "translate", "scale", "scale2", "affine", "warp", "border", "null");

    static GeoTiffHeights of(GridCoverage2D coverage) {
        RenderedImage image = coverage.getRenderedImage();
        if (!(image.getProperty("JAI.ImageReader") instanceof ImageReader reader)) {
            return NONE;
        }
        GeoTiffIIOMetadataDecoder tags;
        try {
            tags = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
        } catch (IOException | RuntimeException e) {
            // The file is in another format, or its reader has been closed.
            return NONE;
        }
        Optional<BandScale> stated = scaleInMetadata(tags);
        List<String> arithmetic = operationsOf(image).stream()
                .filter(name -> !GEOMETRIC.contains(name))
                .toList();
        boolean isRescaled = stated.isPresent() && arithmetic.equals(List.of(RESCALE));
        if (!isRescaled && !arithmetic.isEmpty()) {
            return NONE;
        }
        Optional<VerticalCRS> crs =
                crsInKeys(tags).or(() -> item(tags, "unittype").flatMap(VerticalCrs::inUnit));
        boolean hasZ = coverage.getNumSampleDimensions() == 1
                && (tags.getGeoKey(VERTICAL_CRS_KEY) != null || tags.getGeoKey(VERTICAL_UNITS_KEY) != null);
        return new GeoTiffHeights(
                crs, isRescaled ? BandScale.NONE : stated.orElseGet(() -> hasZ ? scaleInZ(tags) : BandScale.NONE));
    }

    /** From the image back to the file, along the first source of each. */
    private static List<String> operationsOf(RenderedImage image) {
        List<String> names = new ArrayList<>();
        for (RenderedImage each = image; each != null; each = sourceOf(each)) {
            if (Imaging.call(each, "getOperationName") instanceof String name) {
                names.add(name.toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }

    private static @Nullable RenderedImage sourceOf(RenderedImage image) {
        if (Imaging.call(image, "getWrappedImage") instanceof RenderedImage wrapped) {
            return wrapped;
        }
        List<RenderedImage> sources = image.getSources();
        return sources == null || sources.isEmpty() ? null : sources.get(0);
    }

    private static Optional<VerticalCRS> crsInKeys(GeoTiffIIOMetadataDecoder tags) {
        Optional<VerticalCRS> coded =
                Optional.ofNullable(tags.getGeoKey(VERTICAL_CRS_KEY)).flatMap(VerticalCrs::withEpsgCode);
        return Optional.ofNullable(tags.getGeoKey(VERTICAL_UNITS_KEY))
                .flatMap(code -> LengthUnit.withCode((int) Numbers.parse(code)))
                .map(unit -> coded.map(crs -> VerticalCrs.inUnit(crs, unit.metres()))
                        .orElseGet(() -> VerticalCrs.inUnit(unit.metres())))
                .or(() -> coded);
    }

    private static Optional<BandScale> scaleInMetadata(GeoTiffIIOMetadataDecoder tags) {
        Optional<Double> scale = item(tags, "scale").map(Numbers::parse);
        Optional<Double> offset = item(tags, "offset").map(Numbers::parse);
        return scale.or(() -> offset).map(either -> BandScale.of(scale.orElse(1.0), offset.orElse(0.0)));
    }

    private static BandScale scaleInZ(GeoTiffIIOMetadataDecoder tags) {
        if (!tags.hasPixelScales() || !tags.hasTiePoints()) {
            return BandScale.NONE;
        }
        double scale = tags.getModelPixelScales().getScaleZ();
        TiePoint tie = tags.getModelTiePoints()[0];
        return BandScale.of(scale, tie.getValueAt(5) - scale * tie.getValueAt(2));
    }

    /** The text of the first band's item with this role. */
    private static Optional<String> item(GeoTiffIIOMetadataDecoder tags, String role) {
        Pattern item = Pattern.compile("<Item(?=[^<>]* sample=\"0\")(?=[^<>]* role=\"" + role + "\")[^<>]*>([^<]*)<");
        return Optional.ofNullable(tags.getAsciiTIFFTag(GDAL_METADATA_TAG))
                .flatMap(xml -> item.matcher(xml).results().findFirst())
                .map(match -> match.group(1));
    }
}
