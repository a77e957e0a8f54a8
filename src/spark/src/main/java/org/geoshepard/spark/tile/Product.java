package org.geoshepard.spark.tile;

import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The rasters that the job can write, each as its own mosaic. */
public enum Product {
    DEM("output"),
    SLOPE("slope"),
    HILLSHADE("hillshade");

    /** The input that names the mosaic. */
    public final String input;

    Product(String input) {
        this.input = input;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Only heights have a vertical CRS. */
    public CoordinateReferenceSystem crsOn(TiledDemGrid grid) {
        return this == DEM ? grid.demCrs() : grid.crs();
    }

    public Optional<Derivative> derivative() {
        return switch (this) {
            case DEM -> Optional.empty();
            case SLOPE -> Optional.of(Derivative.SLOPE);
            case HILLSHADE -> Optional.of(Derivative.HILLSHADE);
        };
    }
}
