package org.geoshepard.wps.internal.field;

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
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.TangentPlane;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads the domain and the boundary conditions of a boundary value problem, and projects them onto a plane in metres. */
public final class FieldLayers {
    public static final Input<SimpleFeatureCollection> DOMAIN = Input.of("domain", "Domain", ValueType.FEATURES)
            .help("Polygons, such as the outline of an aquifer. They may have holes.");

    public static final Input<SimpleFeatureCollection> CONDITIONS = Input.of(
                    "conditions", "Boundary conditions", ValueType.FEATURES)
            .help(
                    "Lines with the attributes kind and value, or with their values in z. Kind value is a fixed head (Dirichlet)."
                            + " Kind flux (Neumann) is the inflow per metre of boundary, divided by the transmissivity."
                            + " Where no line covers the boundary, it is a no-flow boundary.");

    public static final Input<Optional<CoordinateReferenceSystem>> SOURCE_CRS = Input.of(
                    "sourceCRS", "Source CRS", ValueType.CRS)
            .help("The CRS of both layers, such as EPSG:32611, if theirs is missing or wrong.")
            .optional("that of each layer");

    /** Reprojection bends straight edges, so they are densified to this fraction of the diameter of their shape. */
    private static final double DENSIFY_FRACTION = 0.01;

    private enum Kind {
        VALUE,
        FLUX
    }

    private final Arguments arguments;
    private final ReferencedEnvelope extent;
    private final WorkingCrs workingCrs;
    private final Geometry area;
    private final CoordinateReferenceSystem conditionsCrs;
    private boolean hasHeadsInZ;
    private boolean hasInflow;

    public FieldLayers(Arguments arguments, Job job) {
        this.arguments = arguments;
        CoordinateReferenceSystem crs = crsOf(DOMAIN, job);
        this.conditionsCrs = crsOf(CONDITIONS, job);
        AuxiliaryLayer layer = AuxiliaryLayer.read(DOMAIN.name(), arguments.get(DOMAIN), crs, Crs.eastFirst(crs), job);
        List<Geometry> polygons = polygonsOf(layer.geometries());
        if (polygons.isEmpty()) {
            throw new BadInputException("domain has no polygons. Give a polygon layer.");
        }
        if (Crs.isLocal(layer.crs())) {
            job.note(
                    "The domain has no CRS, so its coordinates are taken as metres. Give sourceCRS to georeference it.");
        }
        Coordinate[] vertices = new GeometryFactory().buildGeometry(polygons).getCoordinates();
        this.extent =
                Crs.extentOf(ordinates(vertices, Coordinate::getX), ordinates(vertices, Coordinate::getY), layer.crs());
        this.workingCrs = TangentPlane.forExtent(extent);
        this.area = OverlayNGRobust.union(polygonsOf(polygons.stream()
                .map(polygon -> projected("domain", polygon, layer.crs()))
                .toList()));
    }

    private CoordinateReferenceSystem crsOf(Input<SimpleFeatureCollection> input, Job job) {
        return DeclaredCrs.resolve(
                input.name(),
                arguments.get(input).getSchema().getCoordinateReferenceSystem(),
                arguments.get(SOURCE_CRS),
                job);
    }

    private static List<Geometry> polygonsOf(List<Geometry> geometries) {
        List<Geometry> polygons = new ArrayList<>();
        geometries.forEach(geometry -> PolygonExtracter.getPolygons(GeometryFixer.fix(geometry), polygons));
        polygons.removeIf(Geometry::isEmpty);
        polygons.sort(null);
        return polygons;
    }

    private static double[] ordinates(Coordinate[] vertices, ToDoubleFunction<Coordinate> axis) {
        return Arrays.stream(vertices).mapToDouble(axis).toArray();
    }

    /** A copy of a shape in the working CRS. */
    private Geometry projected(String name, Geometry shape, CoordinateReferenceSystem crs) {
        Geometry copy = new GeometryFactory().createGeometry(shape);
        double size = shape.getEnvelopeInternal().getDiameter();
        // A shape that seems to span the globe crosses the antimeridian, and must not be densified across that jump.
        if (size > 0 && size < Crs.longitudePeriod(crs) / 2) {
            Densifier densifier = new Densifier(copy);
            densifier.setDistanceTolerance(DENSIFY_FRACTION * size);
            densifier.setValidate(false);
            copy = densifier.getResultGeometry();
        }
        Coordinate[] vertices = copy.getCoordinates();
        double[] x = ordinates(vertices, Coordinate::getX);
        double[] y = ordinates(vertices, Coordinate::getY);
        workingCrs.from(crs).locate(x, y);
        if (Arrays.stream(x).anyMatch(Double::isNaN)) {
            throw new BadInputException(
                    "%s extends too far from the centre of the domain for a plane, which is valid to about 1,200 km. Check its CRS, or clip it.",
                    name);
        }
        for (int i = 0; i < vertices.length; i++) {
            vertices[i].setX(x[i]);
            vertices[i].setY(y[i]);
        }
        copy.geometryChanged();
        return copy;
    }

    /** The extent of the domain in its own CRS, east first. */
    public ReferencedEnvelope extent() {
        return extent;
    }

    public WorkingCrs workingCrs() {
        return workingCrs;
    }

    /** With its vertical part, if it has one. */
    public CoordinateReferenceSystem conditionsCrs() {
        return conditionsCrs;
    }

    /** Whether the {@link #problem} takes a fixed head from z, so that its solution is a height. */
    public boolean hasHeadsInZ() {
        return hasHeadsInZ;
    }

    /** Warns that a source or flux is not converted to the declared unit of the heads. It comes after {@link #problem}. */
    public void warnOfHeadUnit(boolean hasSource, Job job) {
        double unit = VerticalCrs.unitOf(conditionsCrs).orElse(1);
        if (hasHeadsInZ && unit != 1 && (hasSource || hasInflow)) {
            job.warn(
                    "The heads keep their unit, %s, and lengths are metres. A source or flux that was computed for heads in metres must be multiplied by %.6f.",
                    LengthUnit.nameOf(unit), 1 / unit);
        }
    }

    public FieldProblem problem(Job job) {
        AuxiliaryLayer layer = AuxiliaryLayer.read(
                CONDITIONS.name(),
                arguments.get(CONDITIONS),
                conditionsCrs,
                extent.getCoordinateReferenceSystem(),
                job);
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
        if (text.isPresent() && NoData.isImplied(value)) {
            throw new BadInputException("The value of the condition %s must be a number, not %.40s.", name, text.get());
        }
        if (kind == Kind.VALUE
                && value == 0
                && Arrays.stream(shape.getCoordinates()).anyMatch(at -> Math.abs(at.getZ()) > 0)) {
            throw new BadInputException(
                    "The condition %s has both a value of 0, which is how GeoServer reads null, and values in z. Leave out one of them.",
                    name);
        }
        hasHeadsInZ |= kind == Kind.VALUE && text.isEmpty();
        hasInflow |= kind == Kind.FLUX && value != 0;
        List<?> lines = LinearComponentExtracter.getLines(shape);
        if (lines.isEmpty()) {
            throw new BadInputException(
                    "The condition %s is not a line. Give lines, or polygons for their outlines.", name);
        }
        for (Object part : lines) {
            Coordinate[] vertices = Arrays.stream(((LineString) part).getCoordinates())
                    .map(at -> new Coordinate(at.x, at.y, text.isPresent() ? value : at.getZ()))
                    .toArray(Coordinate[]::new);
            LineString line = (LineString)
                    projected("The condition " + name, new GeometryFactory().createLineString(vertices), crs);
            switch (kind) {
                case VALUE -> problem.value(name, line);
                case FLUX -> problem.flux(name, line);
            }
        }
    }

    /** A layer without the attribute, such as rivers with their stage in z, gives fixed heads. */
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
