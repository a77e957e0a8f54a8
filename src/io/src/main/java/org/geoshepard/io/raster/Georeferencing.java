package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.jspecify.annotations.Nullable;

/**
 * Where a raster lies, as far as a file says.
 *
 * @param geotransform from column and row to the corner of the pixel
 */
public record Georeferencing(
        @Nullable AffineTransform geotransform, @Nullable CoordinateReferenceSystem crs) {

    /** A geographic CRS whose first axis is latitude. */
    private static final Pattern LATITUDE_FIRST =
            Pattern.compile("(?is)GEOG.*AXIS\\[[^]]*,\\s*north.*AXIS\\[[^]]*,\\s*east.*");

    /** From a VRT or an {@code .aux.xml} file, which have these elements in common. */
    public static Georeferencing of(XmlNode dataset, Path file, Source raster) {
        String definition = dataset.text("SRS");
        boolean isUnswapped = dataset.child("SRS")
                .filter(srs -> srs.text("dataAxisToSRSAxisMapping").startsWith("1,2"))
                .isPresent();
        if (isUnswapped && LATITUDE_FIRST.matcher(definition).matches()) {
            raster.warn(
                    "%s declares that x is latitude, but x is taken as longitude. If it is latitude, convert the raster with gdalwarp.",
                    file);
        }
        return new Georeferencing(geotransformOf(dataset), crsOf(definition, file));
    }

    static @Nullable CoordinateReferenceSystem crsOf(String definition, Path file) {
        return definition.isEmpty() ? null : CrsText.read(file.toString(), definition);
    }

    private static @Nullable AffineTransform geotransformOf(XmlNode dataset) {
        if (dataset.text("GeoTransform").isEmpty()) {
            return null;
        }
        double[] terms = Arrays.stream(dataset.text("GeoTransform").split(",", -1))
                .mapToDouble(term -> NumberText.valueOf(term.strip()))
                .toArray();
        if (terms.length != 6 || !Arrays.stream(terms).allMatch(Double::isFinite)) {
            throw dataset.invalid("GeoTransform", "a list of six numbers with decimal points");
        }
        return new AffineTransform(terms[1], terms[4], terms[2], terms[5], terms[0], terms[3]);
    }

    /** Fills what this leaves out, including the vertical part of the CRS. */
    public Georeferencing orElse(Georeferencing other) {
        CoordinateReferenceSystem merged =
                crs == null ? other.crs : VerticalCrs.of(crs).isPresent() ? crs : VerticalCrs.combine(crs, other.crs);
        return new Georeferencing(geotransform == null ? other.geotransform : geotransform, merged);
    }

    public CoordinateReferenceSystem crsOrLocal() {
        return Objects.requireNonNullElse(crs, DefaultEngineeringCRS.GENERIC_2D);
    }
}
