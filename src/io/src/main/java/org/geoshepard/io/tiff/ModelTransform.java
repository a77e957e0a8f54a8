package org.geoshepard.io.tiff;

import java.awt.geom.AffineTransform;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.jspecify.annotations.Nullable;

/** GeoTIFF's mapping from column, row and stored value to x, y and z: a tie point with a pixel scale, or else a matrix. */
final class ModelTransform {

    private final Source source;
    private final double[] tiepoint;
    private final double[] scale;
    private final double[] matrix;
    private final boolean isVersion11;

    ModelTransform(IfdReader ifd, Source source) {
        this.source = source;
        this.tiepoint = ifd.numbers(TiffTag.MODEL_TIEPOINT);
        this.scale = ifd.numbers(TiffTag.MODEL_PIXEL_SCALE);
        this.matrix = ifd.numbers(TiffTag.MODEL_TRANSFORMATION);
        double[] keys = ifd.numbers(TiffTag.GEO_KEY_DIRECTORY);
        this.isVersion11 = keys.length > 2 && keys[2] > 0;
    }

    private boolean hasTiepoint() {
        return tiepoint.length >= 6 && scale.length >= 2;
    }

    /** From column and row to the corner of the pixel, or null if the file has neither form. */
    @Nullable
    AffineTransform geotransform(boolean pixelIsPoint) {
        AffineTransform geotransform;
        if (hasTiepoint()) {
            if (scale[1] < 0) {
                source.warn(
                        "%s has a negative y in its ModelPixelScale. It is taken as north-up, as in GDAL, though GeoTIFF says south-up.",
                        source.path());
            }
            geotransform = new AffineTransform(scale[0], 0, 0, -Math.abs(scale[1]), tiepoint[3], tiepoint[4]);
            geotransform.translate(-tiepoint[0], -tiepoint[1]);
        } else if (matrix.length == 16) {
            geotransform = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else {
            return null;
        }
        if (pixelIsPoint) {
            geotransform.translate(-0.5, -0.5);
        }
        return geotransform;
    }

    /**
     * The scaling of an image with one band. The z of the transform counts only with a vertical CRS. GDAL then prefers it
     * to the band's own scaling, but reads it only from the tie point and pixel scale of GeoTIFF 1.1.
     *
     * @param ofBand from GDAL_METADATA or a sidecar
     * @param hasVerticalCrs is asked only if it matters, as the CRS is slow to decode
     */
    @Nullable
    BandScale scalingOr(@Nullable BandScale ofBand, BooleanSupplier hasVerticalCrs) {
        BandScale z = z();
        if ((z.scale() == 0 && z.offset() == 0) || z.agreesWith(Objects.requireNonNullElse(ofBand, BandScale.NONE))) {
            return ofBand;
        }
        if (z.scale() == 0 || !Double.isFinite(z.apply(1)) || !hasVerticalCrs.getAsBoolean()) {
            // A program that knows nothing of heights may repeat the cell size.
            if (ofBand == null && !z.equals(new BandScale(hasTiepoint() ? scale[0] : matrix[0], 0))) {
                source.warn(
                        "%s has a z %s in its georeferencing, which are ignored, as that needs a vertical CRS and a scale other than 0. If they apply, assign them with gdal_translate -a_scale and -a_offset.",
                        source.path(), z);
            }
            return ofBand;
        }
        if (hasTiepoint() && isVersion11) {
            return prefer(z, ofBand, source);
        }
        if (ofBand != null) {
            return prefer(ofBand, z.isIdentity() ? null : z, source);
        }
        source.warn(
                "%s has a z %s in its georeferencing. They are applied as GeoTIFF specifies, though GDAL ignores them here.",
                source.path(), z);
        return z;
    }

    private BandScale z() {
        if (hasTiepoint()) {
            double factor = scale.length > 2 ? scale[2] : 0;
            return new BandScale(factor, tiepoint[5] - tiepoint[2] * factor + 0.0); // Adding 0.0 turns -0.0 into it.
        }
        return matrix.length == 16 ? new BandScale(matrix[10], matrix[11]) : new BandScale(0, 0);
    }

    /** The first of two statements of a scaling, or else the second, with a warning if they conflict. */
    static @Nullable BandScale prefer(@Nullable BandScale first, @Nullable BandScale second, Source source) {
        if (first != null && second != null && !first.agreesWith(second)) {
            source.warn("%s has %s, and also %s. The first are used, as in GDAL.", source.path(), first, second);
        }
        return first == null ? second : first;
    }
}
