package org.geoshepard.io.crs;

import java.util.Optional;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Projections;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;

/** The CRS of an EPSG code, with its axes in the order in which GDAL stores coordinates. */
final class EpsgCodes {

    private EpsgCodes() {}

    /** Empty if EPSG has no such code. A CRS that cannot be computed is an {@link UnsupportedCrs}. */
    static Optional<CoordinateReferenceSystem> find(int code) {
        return Wgs84.ofEpsg(code).or(() -> EpsgDatabase.entry(code).flatMap(entry -> create(code, entry)));
    }

    static Optional<GeographicCRS> geographic(int code) {
        return find(code).filter(GeographicCRS.class::isInstance).map(GeographicCRS.class::cast);
    }

    /** For a code that a file declares, which may be newer than the database. */
    static CoordinateReferenceSystem declared(int code) {
        return find(code)
                .orElseGet(() -> UnsupportedCrs.projected(
                        new Label("EPSG:" + code, code).properties(), "", "is not in the EPSG database", 1));
    }

    private static Optional<CoordinateReferenceSystem> create(int code, EpsgDatabase.Entry entry) {
        Label label = new Label(entry.name(), code);
        Optional<CoordinateReferenceSystem> crs = switch (entry.kind()) {
            case "vertical" -> VerticalDefinition.ofEpsg(code).map(VerticalDefinition::create);
            // GeoTools never puts the longitude of a compound CRS first.
            case "compound" ->
                find(entry.horizontal())
                        .flatMap(horizontal -> find(entry.vertical())
                                .map(vertical -> new DefaultCompoundCRS(
                                        label.properties(), new CoordinateReferenceSystem[] {horizontal, vertical})));
            case "geographic 3D" ->
                EpsgDatabase.geographicSystemsOn(entry.datum()).stream()
                        .findFirst()
                        .flatMap(EpsgCodes::find)
                        .or(() -> fromGeoTools(code).map(Crs::horizontal));
            case "projected" ->
                fromGeoTools(code)
                        .filter(known -> known instanceof ProjectedCRS projected && Projections.isComputable(projected))
                        .or(() -> fromTables(label, entry));
            case "geographic 2D", "engineering" -> fromGeoTools(code);
            default -> Optional.empty();
        };
        return crs.or(() -> Optional.of(
                UnsupportedCrs.notPlanar(label.properties(), "", "is a " + entry.kind() + " CRS that is unsupported")));
    }

    private static Optional<CoordinateReferenceSystem> fromGeoTools(int code) {
        try {
            CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code, true);
            if (ProjectedDefinition.Axes.of(crs.getCoordinateSystem()) == ProjectedDefinition.Axes.WEST_SOUTH) {
                // GDAL leaves a southing first, as in the Czech grid.
                return Optional.of(CRS.decode("urn:ogc:def:crs:EPSG::" + code));
            }
            return Optional.of(crs);
        } catch (FactoryException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** GeoTools computes some projections that it does not know by their EPSG names. */
    private static Optional<CoordinateReferenceSystem> fromTables(Label label, EpsgDatabase.Entry entry) {
        return geographic(entry.base())
                .flatMap(base -> EpsgDatabase.conversion(entry.conversion(), true)
                        .map(conversion -> {
                            ProjectedDefinition definition = new ProjectedDefinition(
                                    label,
                                    GeographicDefinition.of(base),
                                    conversion,
                                    EpsgDatabase.unit(entry.unit()),
                                    ProjectedDefinition.Axes.EAST_NORTH);
                            Optional<CoordinateReferenceSystem> computed =
                                    definition.on(base, label.code()).map(crs -> crs);
                            return computed.orElseGet(() -> definition.unsupported(
                                    WellKnownText.of(definition).toString()));
                        }));
    }
}
