package org.geoshepard.wps.internal.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.field.FieldProblem;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.TangentPlane;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleValues;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.crs.ForceCoordinateSystemFeatureResults;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.SchemaException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The domain and the conditions of a field, read from their layers and laid on a plane in metres. */
public final class FieldLayers {
    /** Straight edges bend from one CRS to another, so they get vertices at most this share of their shape's extent apart. */
    private static final double STEP = 0.01;

    private enum Kind {
        VALUE,
        FLUX
    }

    private final @Nullable CoordinateReferenceSystem sourceCrs;
    private final ReferencedEnvelope extent;
    private final WorkingCrs ground;
    private final Geometry area;

    public FieldLayers(
            @Nullable SimpleFeatureCollection domain, @Nullable CoordinateReferenceSystem sourceCrs, Job job) {
        this.sourceCrs = sourceCrs;
        SimpleFeatureCollection labelled = labelled("domain", domain);
        AuxiliaryLayer layer = AuxiliaryLayer.read(
                "domain", labelled, Crs.eastFirst(labelled.getSchema().getCoordinateReferenceSystem()), job);
        List<Geometry> polygons = polygonsOf(layer.geometries());
        if (polygons.isEmpty()) {
            throw new BadInputException("domain has no polygons. Give a polygon layer.");
        }
        if (Crs.isLocal(layer.crs())) {
            job.note("The domain has no CRS, so its coordinates count as metres. Give sourceCRS to place it.");
        }
        Coordinate[] vertices = new GeometryFactory().buildGeometry(polygons).getCoordinates();
        this.extent = Crs.extentOf(along(vertices, Coordinate::getX), along(vertices, Coordinate::getY), layer.crs());
        this.ground = TangentPlane.under(extent);
        this.area = OverlayNGRobust.union(polygonsOf(polygons.stream()
                .map(polygon -> placed("domain", polygon, layer.crs()))
                .toList()));
    }

    private SimpleFeatureCollection labelled(String input, @Nullable SimpleFeatureCollection layer) {
        if (layer == null) {
            throw new BadInputException("%s is missing. Give a layer.", input);
        }
        try {
            return sourceCrs == null ? layer : new ForceCoordinateSystemFeatureResults(layer, sourceCrs);
        } catch (IOException | SchemaException e) {
            throw new BadInputException(
                    "%s cannot take sourceCRS: %s. Leave it out.", input, String.valueOf(e.getMessage()));
        }
    }

    private static List<Geometry> polygonsOf(List<Geometry> geometries) {
        List<Geometry> polygons = new ArrayList<>();
        geometries.forEach(geometry -> PolygonExtracter.getPolygons(GeometryFixer.fix(geometry), polygons));
        polygons.removeIf(Geometry::isEmpty);
        polygons.sort(null);
        return polygons;
    }

    private static double[] along(Coordinate[] vertices, ToDoubleFunction<Coordinate> axis) {
        return Arrays.stream(vertices).mapToDouble(axis).toArray();
    }

    /** A copy of a shape on the plane. */
    private Geometry placed(String name, Geometry shape, CoordinateReferenceSystem crs) {
        Geometry copy = new GeometryFactory().createGeometry(shape);
        double size = shape.getEnvelopeInternal().getDiameter();
        // A shape that seems to span the globe leaps at the antimeridian, and vertices within the leap would be wrong.
        if (size > 0 && size < Crs.fullTurn(crs) / 2) {
            Densifier densifier = new Densifier(copy);
            densifier.setDistanceTolerance(STEP * size);
            densifier.setValidate(false);
            copy = densifier.getResultGeometry();
        }
        Coordinate[] vertices = copy.getCoordinates();
        double[] x = along(vertices, Coordinate::getX);
        double[] y = along(vertices, Coordinate::getY);
        ground.from(crs).locate(x, y);
        if (Arrays.stream(x).anyMatch(Double::isNaN)) {
            throw new BadInputException(
                    "%s reaches too far from the centre of the domain for a plane, which holds to about 1,200 km. Check its CRS, or cut it down.",
                    name);
        }
        for (int i = 0; i < vertices.length; i++) {
            vertices[i].setX(x[i]);
            vertices[i].setY(y[i]);
        }
        copy.geometryChanged();
        return copy;
    }

    /** Two corners of the domain's extent, which are all that laying out a grid needs of a survey. */
    public SampleLayer corners(Job job) {
        Envelope box = area.getEnvelopeInternal();
        Samples.Builder corners = Samples.in(ground.space());
        corners.add(box.getMinX(), box.getMinY(), 0);
        corners.add(box.getMaxX(), box.getMaxY(), 0);
        return new SampleLayer(corners.build(job), ground, extent);
    }

    public FieldProblem problem(@Nullable SimpleFeatureCollection conditions, Job job) {
        AuxiliaryLayer layer = AuxiliaryLayer.read(
                "conditions", labelled("conditions", conditions), extent.getCoordinateReferenceSystem(), job);
        FieldProblem problem = new FieldProblem(area);
        for (int i = 0; i < layer.features().size(); i++) {
            job.progress(1);
            add(problem, layer.features().get(i), layer.geometries().get(i), layer.crs());
        }
        return problem;
    }

    private void add(FieldProblem problem, SimpleFeature feature, Geometry shape, CoordinateReferenceSystem crs) {
        String name = feature.getID();
        Kind kind = kindOf(feature);
        Optional<String> text = attribute(feature, "value");
        double value = text.map(Numbers::parse).orElse(Double.NaN);
        if (text.isPresent() && !(Math.abs(value) < SampleValues.NO_DATA_MAGNITUDE)) {
            throw new BadInputException("The value of the condition %s must be a number, not %.40s.", name, text.get());
        }
        if (kind == Kind.VALUE
                && value == 0
                && Arrays.stream(shape.getCoordinates()).anyMatch(at -> Math.abs(at.getZ()) > 0)) {
            throw new BadInputException(
                    "The condition %s has both a value of 0, which is how GeoServer reads null, and levels in z. Leave out one of them.",
                    name);
        }
        List<?> lines = LinearComponentExtracter.getLines(shape);
        if (lines.isEmpty()) {
            throw new BadInputException(
                    "The condition %s is not a line. Give lines, or polygons for their outlines.", name);
        }
        for (Object part : lines) {
            Coordinate[] vertices = Arrays.stream(((LineString) part).getCoordinates())
                    .map(at -> new Coordinate(at.x, at.y, text.isPresent() ? value : at.getZ()))
                    .toArray(Coordinate[]::new);
            LineString line =
                    (LineString) placed("The condition " + name, new GeometryFactory().createLineString(vertices), crs);
            switch (kind) {
                case VALUE -> problem.value(name, line);
                case FLUX -> problem.flux(name, line);
            }
        }
    }

    /** A layer without the attribute, such as rivers with their levels in z, gives values. */
    private static Kind kindOf(SimpleFeature feature) {
        String kind = attribute(feature, "kind").orElse("value");
        return Stream.of(Kind.values())
                .filter(each -> each.name().equalsIgnoreCase(kind))
                .findAny()
                .orElseThrow(() -> new BadInputException(
                        "The kind of the condition %s must be value or flux, not %.40s.", feature.getID(), kind));
    }

    /** The attribute as text, whatever the letter case of its name, unless it is missing or blank. */
    private static Optional<String> attribute(SimpleFeature feature, String name) {
        return feature.getProperties().stream()
                .filter(property -> property.getName().getLocalPart().equalsIgnoreCase(name))
                .map(property -> Objects.toString(property.getValue(), "").strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}
