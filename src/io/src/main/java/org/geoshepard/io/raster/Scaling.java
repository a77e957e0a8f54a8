package org.geoshepard.io.raster;

import java.util.Objects;
import org.geoshepard.io.file.NumberText;
import org.jspecify.annotations.Nullable;

/** How a stored value becomes the value that it stands for: {@code stored * scale + offset}. */
public record Scaling(double scale, double offset) {

    public static final Scaling NONE = new Scaling(1, 0);

    /** Well above what is lost when a double is written as text. */
    private static final double TOLERANCE = 1e-9;

    /** A scale, an offset or both, or null if neither is given. */
    public static @Nullable Scaling of(@Nullable Double scale, @Nullable Double offset) {
        return scale == null && offset == null
                ? null
                : new Scaling(Objects.requireNonNullElse(scale, 1.0), Objects.requireNonNullElse(offset, 0.0));
    }

    public double apply(double stored) {
        return stored * scale + offset;
    }

    public boolean isIdentity() {
        return scale == 1 && offset == 0;
    }

    public boolean agreesWith(Scaling other) {
        return Math.abs(scale - other.scale) <= TOLERANCE * Math.abs(scale)
                && Math.abs(offset - other.offset) <= TOLERANCE * Math.abs(offset);
    }

    @Override
    public String toString() {
        return "scale " + NumberText.format(scale) + " and offset " + NumberText.format(offset);
    }
}
