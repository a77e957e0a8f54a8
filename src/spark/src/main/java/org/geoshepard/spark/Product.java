package org.geoshepard.spark;

import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.terrain.Derivative;

/** What a mosaic can show. */
enum Product {
    DEM("output"),
    SLOPE("slope"),
    HILLSHADE("hillshade");

    /** The input that names the mosaic. */
    final String input;

    Product(String input) {
        this.input = input;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    Optional<Derivative> derivative() {
        return switch (this) {
            case DEM -> Optional.empty();
            case SLOPE -> Optional.of(Derivative.SLOPE);
            case HILLSHADE -> Optional.of(Derivative.HILLSHADE);
        };
    }
}
