package org.geoshepard.io.crs;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.Projections;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.operation.DefiningConversion;

/**
 * A projected CRS as a file spells it out, in any syntax.
 *
 * @param unit of the coordinates, in metres
 */
record ProjectedDefinition(Label label, GeographicDefinition base, Conversion conversion, double unit, Axes axes) {

    /** The directions of x and y. Where EPSG puts the northing first, files still store the easting first. */
    @SuppressWarnings("ImmutableEnumChecker") // The axes of GeoTools are immutable.
    enum Axes {
        EAST_NORTH(DefaultCoordinateSystemAxis.EASTING, DefaultCoordinateSystemAxis.NORTHING),
        WEST_SOUTH(DefaultCoordinateSystemAxis.WESTING, DefaultCoordinateSystemAxis.SOUTHING),
        SOUTH_WEST(DefaultCoordinateSystemAxis.SOUTHING, DefaultCoordinateSystemAxis.WESTING);

        private final DefaultCoordinateSystemAxis x;
        private final DefaultCoordinateSystemAxis y;

        Axes(DefaultCoordinateSystemAxis x, DefaultCoordinateSystemAxis y) {
            this.x = x;
            this.y = y;
        }

        static Axes of(String first, String second) {
            return Arrays.stream(values())
                    .filter(axes -> axes.name().equalsIgnoreCase(first + "_" + second))
                    .findFirst()
                    .orElse(EAST_NORTH);
        }

        static Axes of(CoordinateSystem axes) {
            return of(
                    axes.getAxis(0).getDirection().name(),
                    axes.getAxis(1).getDirection().name());
        }

        DefaultCartesianCS inUnit(double metres) {
            return new DefaultCartesianCS("Cartesian", x, y).usingUnit(LengthUnit.toUnit(metres));
        }
    }

    ProjectedDefinition {
        if (!(unit > 0)) {
            throw new IllegalArgumentException("The linear unit is invalid.");
        }
        unit = LengthUnit.ofLength(unit).map(LengthUnit::metres).orElse(unit);
        conversion = conversion.normalised();
        axes = conversion.is(ProjectionMethod.SOUTH_ORIENTATED) && axes == Axes.EAST_NORTH ? Axes.WEST_SOUTH : axes;
    }

    static ProjectedDefinition of(ProjectedCRS crs) {
        return new ProjectedDefinition(
                Label.of(crs),
                GeographicDefinition.of(crs.getBaseCRS()),
                Conversion.of(crs),
                Crs.unitOf(crs),
                Axes.of(crs.getCoordinateSystem()));
    }

    /** The definition of a projected CRS, whether or not it can be computed. */
    static Optional<ProjectedDefinition> find(CoordinateReferenceSystem crs) {
        if (crs instanceof UnsupportedCrs kept) {
            return WktReader.projectedOf(kept);
        }
        return crs instanceof ProjectedCRS projected ? Optional.of(of(projected)) : Optional.empty();
    }

    /** The same places in another unit, and so without the code. */
    ProjectedDefinition inUnit(double metres) {
        return new ProjectedDefinition(
                new Label(label.name() + " (" + LengthUnit.nameOf(metres) + ")"), base, conversion, metres, axes);
    }

    /** The equivalent CRS of EPSG, or else one without a code, or else an {@link UnsupportedCrs} that keeps this text. */
    CoordinateReferenceSystem toCrs(String text) {
        return EpsgSearch.projected(this).orElseGet(() -> unsupported(text));
    }

    CoordinateReferenceSystem toCrs() {
        return toCrs(WellKnownText.of(this).toString());
    }

    UnsupportedCrs unsupported(String text) {
        String problem = "uses the projection " + conversion.name().replace('_', ' ') + ", which is unsupported";
        return UnsupportedCrs.projected(label.properties(), text, problem, unit);
    }

    /** This projection of some longitudes and latitudes, unless GeoTools cannot compute it. */
    Optional<ProjectedCRS> on(GeographicCRS geographic, OptionalInt code) {
        try {
            DefiningConversion defining = new DefiningConversion(label.name(), conversion.toGeoTools());
            return Optional.of(ReferencingFactoryFinder.getCRSFactory(null)
                            .createProjectedCRS(
                                    new Label(label.name(), code).properties(),
                                    geographic,
                                    defining,
                                    axes.inUnit(unit)))
                    .filter(Projections::isComputable);
        } catch (FactoryException
                | IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException e) {
            return Optional.empty(); // It lacks the projection, or rejects the parameters.
        }
    }
}
