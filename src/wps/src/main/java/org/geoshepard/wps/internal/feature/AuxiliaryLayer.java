package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DatumShift;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A layer that accompanies the main input, such as a boundary, zones, targets or outlets, read whole.
 *
 * @param geometries each feature's, east first, and empty where it has none
 */
public record AuxiliaryLayer(
        SimpleFeatureType schema,
        List<SimpleFeature> features,
        List<Geometry> geometries,
        CoordinateReferenceSystem crs) {

    /** Coordinates beyond this multiple of 360 degrees are projected, and not swapped angles. Longitudes may reach 380. */
    private static final double MAX_PERIODS = 1.25;

    /** A layer without a CRS, or with one that is unreadable or that its coordinates contradict, is assumed to share the CRS of the main input. */
    public static AuxiliaryLayer read(
            String input, SimpleFeatureCollection layer, CoordinateReferenceSystem mainCrs, Job job) {
        return read(input, layer, layer.getSchema().getCoordinateReferenceSystem(), mainCrs, job);
    }

    /** The same for a layer whose CRS has been resolved already, with {@link DeclaredCrs}. */
    public static AuxiliaryLayer read(
            String input,
            SimpleFeatureCollection layer,
            @Nullable CoordinateReferenceSystem declared,
            CoordinateReferenceSystem mainCrs,
            Job job) {
        List<SimpleFeature> features = new ArrayList<>();
        FeatureBudget budget = new FeatureBudget(input, job);
        try (SimpleFeatureIterator each = layer.features()) {
            while (each.hasNext()) {
                features.add(each.next());
                budget.add(features.get(features.size() - 1));
            }
        }
        List<Geometry> given = features.stream()
                .map(feature -> feature.getDefaultGeometry() instanceof Geometry geometry
                        ? geometry
                        : new GeometryFactory().createPoint())
                .toList();

        List<Geometry> eastFirst = Crs.isNorthFirst(declared)
                ? given.stream()
                        .map(new AffineTransformation(0, 1, 0, 1, 0, 0)::transform)
                        .toList()
                : given;
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        boolean usesMainCrs = sharesCrs(input, eastFirst, crs, mainCrs, job);
        AuxiliaryLayer read = new AuxiliaryLayer(
                layer.getSchema(), features, usesMainCrs ? given : eastFirst, usesMainCrs ? mainCrs : crs);
        if (maxInPeriods(read.geometries, read.crs, at -> Math.abs(at.y)) > 0.2501) {
            throw new BadInputException(
                    "%s has a latitude beyond 90 degrees: the axes may be swapped, or its CRS wrong.", input);
        }
        Envelope extent = new Envelope();
        read.geometries.forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        DatumShift.check(input, new ReferencedEnvelope(extent, read.crs), mainCrs, job);
        return read;
    }

    private static boolean sharesCrs(
            String input,
            List<Geometry> geometries,
            CoordinateReferenceSystem crs,
            CoordinateReferenceSystem mainCrs,
            Job job) {
        if (Crs.isLocal(crs) || Crs.isLocal(mainCrs)) {
            return true;
        }
        // One with a code is known to be another CRS, and is refused when it is reprojected.
        if (crs instanceof UnsupportedCrs unsupported && crs.getIdentifiers().isEmpty() && !crs.equals(mainCrs)) {
            job.warn(
                    "The CRS of %s cannot be used: %s. It is taken to be %s. Check that it is right.",
                    input, unsupported.describe(), Crs.nameOf(mainCrs));
            return true;
        }
        // GeoServer labels all inline GeoJSON as longitude and latitude, whatever it holds.
        if (maxInPeriods(geometries, crs, at -> Math.max(Math.abs(at.x), Math.abs(at.y))) > MAX_PERIODS) {
            job.note(
                    "The coordinates of %s are not degrees, so they are taken to be in %s.",
                    input, Crs.nameOf(mainCrs));
            return true;
        }
        return false;
    }

    /** The maximum of a measure over the corners of the envelopes, in periods of longitude. It is 0 in a projected CRS. */
    private static double maxInPeriods(
            List<Geometry> geometries, CoordinateReferenceSystem crs, ToDoubleFunction<Coordinate> measure) {
        return geometries.stream()
                        .flatMap(
                                geometry -> Arrays.stream(geometry.getEnvelope().getCoordinates()))
                        .mapToDouble(measure)
                        .max()
                        .orElse(0)
                / Crs.longitudePeriod(crs);
    }

    /**
     * The features with more attributes, in the CRS that they were taken to have; see {@link ExtendedLayer#of}.
     */
    public SimpleFeatureCollection with(
            List<Map.Entry<String, Class<?>>> added, IntFunction<? extends List<?>> values, Job job) {
        if (Crs.isLocal(crs) || CRS.equalsIgnoreMetadata(crs, Crs.eastFirst(schema.getCoordinateReferenceSystem()))) {
            return ExtendedLayer.of(schema, features, added, values, job);
        }
        SimpleFeatureType relabelled = SimpleFeatureTypeBuilder.retype(
                schema, VerticalCrs.combine(crs, schema.getCoordinateReferenceSystem()));
        relabelled.getUserData().putAll(schema.getUserData());
        return ExtendedLayer.of(relabelled, features, added, values, job);
    }
}
