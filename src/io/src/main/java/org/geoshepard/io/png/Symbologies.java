package org.geoshepard.io.png;

import java.util.List;
import java.util.Optional;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.feature.HeightNames;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;

/** Chooses the symbology of a raster from what it says of itself: its name, its quantity and its vertical CRS. */
final class Symbologies {

    /** The fraction of the values that a stretch may clip at each end, so that spikes do not flatten it. */
    private static final double CLIP = 0.01;

    /** In metres. The lowest dry land, on the shore of the Dead Sea, is at about -440. */
    private static final double BELOW_ALL_LAND = -500;

    /** In metres. Polders reach about -7. */
    private static final double BELOW_POLDERS = -10;

    private static final Axis AZIMUTH =
            new Axis.Cyclic(360, List.of("0", "90", "180", "270", "360"), List.of("N", "E", "S", "W", "N"));
    private static final Axis ANGLE =
            new Axis.Cyclic(2 * Math.PI, List.of("0", "π/2", "π", "3π/2", "2π"), List.of("E", "N", "W", "S", "E"));
    private static final Axis D8 = new Axis.PowersOfTwo(List.of("E", "SE", "S", "SW", "W", "NW", "N", "NE"));

    private final Band band;
    private final Distribution values;
    private final CoordinateReferenceSystem crs;
    private final Optional<String> quantity;

    Symbologies(GridCoverage2D coverage) {
        this.band = Band.onlyOf(coverage, "PNG");
        this.values = new Distribution(band);
        this.crs = band.crs();
        this.quantity =
                coverage.getProperty(Coverages.QUANTITY) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    Symbology choose() {
        return switch (band.name()) {
            case "dem", "surface" ->
                VerticalCrs.of(crs).isPresent()
                                || quantity.map(HeightNames::matches).orElse(true)
                        ? ofHeights()
                        : ofAnyQuantity();
            case "error" -> flat(errorTitle(), fromZero(), ColourRamp.HEAT);
            case "slope" -> flat("Slope (degrees)", fromZero(), ColourRamp.HEAT);
            case "aspect" -> flat("Aspect (degrees)", AZIMUTH, ColourRamp.COMPASS);
            case "profile-curvature" -> ofCurvature("Profile");
            case "plan-curvature" -> ofCurvature("Plan");
            case "mean-curvature" -> ofCurvature("Mean");
            case "hillshade" -> flat("Hillshade", new Axis.Linear(0, 255), ColourRamp.GREY);
            case "direction" -> ofDirections();
            case "accumulation" ->
                flat(
                        quantityOr(band.holdsIntegers() ? "Accumulation (cells)" : "Accumulation"),
                        logarithmic(),
                        ColourRamp.WATER);
            case "twi" -> flat("Topographic wetness index", stretch(values.quantile(CLIP)), ColourRamp.WATER);
            case "spi" -> flat("Stream power index (m)", logarithmic(), ColourRamp.HEAT);
            case "ls" -> flat("LS factor", fromZero(), ColourRamp.HEAT);
            case "hand" -> flat("Height above drainage" + heightUnit(), fromZero(), ColourRamp.WATER.reversed());
            default -> ofAnyQuantity();
        };
    }

    /** Shaded relief in hypsometric tints. */
    Symbology ofHeights() {
        Axis axis = new Axis.Linear(values.min(), values.max());
        if (VerticalCrs.isDepth(crs)) {
            return new Symbology("Depth" + heightUnit(), axis, ColourRamp.SEA.reversed(), values, -1);
        }
        // The name of an attribute may well give another unit than the one assumed.
        String title = VerticalCrs.of(crs).isPresent() ? "Height" + heightUnit() : quantityOr("Height" + heightUnit());
        ColourRamp ramp = ColourRamp.LAND;
        if (showsSeabed()) {
            ramp = values.max() > 0 ? ColourRamp.SEA.then(axis.positionOf(0), ColourRamp.LAND) : ColourRamp.SEA;
        }
        return new Symbology(title, axis, ramp, values, 1);
    }

    /**
     * Negative heights alone are no sign of water: polders, desert basins, site datums and other planets have them too. So they
     * must go deeper than any land, or else fill the map as in a survey of a harbour.
     */
    private boolean showsSeabed() {
        Ellipsoid ellipsoid = CRS.getEllipsoid(VerticalCrs.without(crs));
        boolean isEarth = ellipsoid == null || Math.abs(Crs.radiusOf(ellipsoid) / 6_378_137 - 1) < 0.01;
        double deep = values.quantile(CLIP) * Crs.heightUnit(crs);
        return isEarth && (deep < BELOW_ALL_LAND || (deep < BELOW_POLDERS && values.quantile(1 - CLIP) <= 0));
    }

    private Symbology ofAnyQuantity() {
        String level = band.name().equals("volume") ? " at " + band.description() : "";
        return flat(quantityOr("Value") + level, new Axis.Linear(values.min(), values.max()), ColourRamp.SEQUENTIAL);
    }

    private Symbology ofCurvature(String kind) {
        double typical = Math.max(-values.quantile(CLIP), values.quantile(1 - CLIP));
        double limit = typical > 0 ? typical : Math.max(-values.min(), values.max());
        return flat(kind + " curvature (1/m), convex +", new Axis.Linear(-limit, limit), ColourRamp.DIVERGING);
    }

    /** A direction has the colour that it has as an aspect. Both encodings start from east. */
    private Symbology ofDirections() {
        return band.holdsIntegers()
                ? flat(
                        "Flow direction (D8 code)",
                        D8,
                        position -> ColourRamp.COMPASS.at((Math.floor(8 * position) + 2) % 8 / 8))
                : flat("Flow direction (radians)", ANGLE, position -> ColourRamp.COMPASS.at((1.25 - position) % 1));
    }

    private Symbology flat(String title, Axis axis, ColourRamp ramp) {
        return new Symbology(title, axis, ramp, values, 0);
    }

    private Axis fromZero() {
        return stretch(Math.min(0, values.min()));
    }

    private Axis stretch(double low) {
        double high = values.quantile(1 - CLIP);
        return high > low ? new Axis.Linear(low, high) : new Axis.Linear(values.min(), values.max());
    }

    /** The largest values are the rivers, so they are not clipped. Negative weights need a linear axis. */
    private Axis logarithmic() {
        double low = values.positiveQuantile(CLIP);
        return values.min() >= 0 && low > 0 && low < values.max()
                ? new Axis.Logarithmic(low, values.max())
                : new Axis.Linear(values.min(), values.max());
    }

    /** The error of heights has no vertical CRS, so their unit is not known here. */
    private String errorTitle() {
        return quantity.isPresent() ? "Expected error of " + quantityOr("the value") : "Expected error (unit of z)";
    }

    private String quantityOr(String fallback) {
        return quantity.filter(StrokeFont::canDisplay).orElse(fallback);
    }

    /** The unit in brackets: the declared one, or else the one that the processes assume, if there is a CRS to assume it from. */
    private String heightUnit() {
        boolean isDeclared = VerticalCrs.of(crs).isPresent();
        if (!isDeclared && Crs.isEngineering(crs)) {
            return "";
        }
        String name = LengthUnit.nameOf(Crs.heightUnit(crs));
        String symbol = switch (name) {
            case "metre" -> "m";
            case "foot" -> "ft";
            case "US survey foot" -> "US ft";
            default -> name;
        };
        return " (" + symbol + (isDeclared ? ")" : ", assumed)");
    }
}
