package org.geoshepard.io.raster;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.jspecify.annotations.Nullable;

/**
 * What a file or a sidecar declares about the values of one band. What it leaves out is null or empty.
 *
 * @param noData a stored value
 * @param unit of the values after scaling, as free text
 * @param applied the scalings that have turned stored values into those of the cells; in a mosaic, one for each tile
 */
public record BandMetadata(
        @Nullable Double noData, @Nullable BandScale scaling, String unit, List<BandScale> applied) {

    public static final BandMetadata NONE = new BandMetadata(null, null, "");

    /** For cells that hold the stored values. */
    public BandMetadata(@Nullable Double noData, @Nullable BandScale scaling, String unit) {
        this(noData, scaling, unit, List.of());
    }

    /** From a band of a VRT or of an {@code .aux.xml} file, which have these elements in common. */
    public static BandMetadata of(XmlNode band) {
        return new BandMetadata(
                band.noData("NoDataValue"),
                BandScale.declared(band.number("Scale"), band.number("Offset")),
                band.text("UnitType"));
    }

    /** As a cell holds it. */
    public float noDataOrNaN() {
        return noData == null ? Float.NaN : noData.floatValue();
    }

    public BandScale scalingOrNone() {
        return Objects.requireNonNullElse(scaling, BandScale.NONE);
    }

    /** Scales a stored value. In a scaled band NoData becomes NaN, as a real value could be scaled to the same number. */
    public DoubleUnaryOperator scaler() {
        BandScale linear = scalingOrNone();
        float missing = noDataOrNaN();
        return linear.isIdentity()
                ? stored -> stored
                : stored -> (float) stored == missing ? Double.NaN : linear.apply(stored);
    }

    /** What holds for the values that {@link #scaler} returns. */
    public BandMetadata afterScaling() {
        return scalingOrNone().isIdentity() ? this : new BandMetadata(Double.NaN, null, unit, List.of(scalingOrNone()));
    }
}
