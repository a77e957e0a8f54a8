package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.ExtendedLayer;
import org.geoshepard.wps.internal.feature.FeatureBudget;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/**
 * The samples with a feature for each vertex, which can carry a result of its own. Several layers become one, in their common
 * CRS and with the attributes of all. Features keep their ids, except that a repeated one gets the number of its layer.
 */
public final class PointLayer {
    /** A sample in the coordinates of the space. Its z is in metres, and 0 outside a volume. Its moment is an index among those that are wanted, or -1. */
    public record Sample(double x, double y, double z, double value, int moment, double covariate) {}

    private final Survey survey;
    private final SampleSeries series;
    private final Map<Integer, Integer> wanted = new HashMap<>();
    private final SimpleFeatureType schema;
    private final List<SimpleFeature> features = new ArrayList<>();
    private final List<Optional<Sample>> samples = new ArrayList<>();
    private final Set<String> earlierIds = new HashSet<>();
    private int split;

    private PointLayer(Survey survey, Arguments arguments, Job job) {
        this.survey = survey;
        survey.layers().forEach(Vertices::splitTracks);
        this.series = SampleSeries.of(survey, () -> SampleLayer.index(survey, Optional.empty(), job), arguments, job);
        for (int i = 0; i < series.times().size(); i++) {
            wanted.put(
                    survey.time()
                            .orElseThrow()
                            .timeline()
                            .indexOf(series.times().get(i)),
                    i);
        }
        List<DataLayer> layers = survey.layers().stream().map(Vertices::layer).toList();
        CoordinateReferenceSystem crs =
                layers.size() == 1 ? layers.get(0).crs() : survey.common().crs();
        this.schema = MergedSchema.of(
                layers.stream().map(layer -> layer.features().getSchema()).toList(), crs);
    }

    /** Reads the {@link SampleInputs} as {@link SampleLayer} does, except that a line whose value varies gives just its vertices: samples between them would give away one that is left out. */
    public static PointLayer read(Arguments arguments, Optional<WorkingCrs.Kind> kind, Job job) {
        PointLayer points = new PointLayer(Survey.read(arguments, kind, job.part(0, 0.5)), arguments, job.part(0.5, 1));
        FeatureBudget budget = new FeatureBudget(SampleInputs.DATA.name(), job);
        for (int i = 0; i < points.survey.layers().size(); i++) {
            points.addLayer(i, budget, job);
        }
        if (points.split > 0) {
            job.note("Split %,d lines or multipoints into their vertices.", points.split);
        }
        return points;
    }

    private void addLayer(int number, FeatureBudget budget, Job job) {
        Vertices vertices = survey.layers().get(number);
        int first = features.size();
        int inLayer = 0;
        int index = 0;
        try (SimpleFeatureIterator each = vertices.layer().features().features()) {
            while (each.hasNext()) {
                SimpleFeature feature = each.next();
                budget.add(feature);
                if (!(feature.getDefaultGeometry() instanceof Geometry given)) {
                    add(feature, null, "", number, Optional.empty());
                    continue;
                }
                Geometry shape = survey.layers().size() == 1 ? given : converted(given, vertices.layer());
                boolean isSplit = !(shape instanceof Point) && !shape.isEmpty() && shape.getDimension() < 2;
                Coordinate[] coordinates = shape.getCoordinates();
                if (isSplit) {
                    job.claim((long) MemoryEstimates.FEATURE * coordinates.length, "a feature for each vertex of data");
                    split += coordinates.length > 1 ? 1 : 0;
                }
                Optional<Sample> sample = Optional.empty();
                for (int i = 0; i < coordinates.length; i++) {
                    sample = vertices.holds(inLayer++) ? Optional.of(sampleOf(vertices, index++)) : Optional.empty();
                    if (isSplit) {
                        add(feature, shape.getFactory().createPoint(coordinates[i]), "." + (i + 1), number, sample);
                    }
                }
                if (!isSplit) {
                    add(feature, shape, "", number, shape instanceof Point ? sample : Optional.empty());
                }
            }
        }
        if (index != vertices.size()) {
            throw changed();
        }
        if (number + 1 < survey.layers().size()) {
            features.subList(first, features.size()).forEach(feature -> earlierIds.add(feature.getID()));
        }
    }

    private Sample sampleOf(Vertices vertices, int i) {
        if (i >= vertices.size()) {
            throw changed();
        }
        int moment = survey.time()
                .map(time -> wanted.getOrDefault((int) vertices.column(time)[i], -1))
                .orElse(0);
        return new Sample(
                vertices.x()[i],
                vertices.y()[i],
                vertices.z().length == 0 ? 0 : vertices.z()[i],
                vertices.values()[i],
                moment,
                survey.covariates()
                        .map(attribute -> vertices.column(attribute)[i])
                        .orElse(Double.NaN));
    }

    private static BadInputException changed() {
        return new BadInputException("data changed while it was being read. Try again.");
    }

    /** A copy in the common CRS. Vertices that cannot be reprojected get an x of NaN. */
    private Geometry converted(Geometry shape, DataLayer layer) {
        Geometry copy = new GeometryFactory().createGeometry(shape);
        Coordinate[] vertices = copy.getCoordinates();
        boolean isNorthFirst = Crs.isNorthFirst(layer.crs());
        double[] x = Arrays.stream(vertices)
                .mapToDouble(at -> isNorthFirst ? at.y : at.x)
                .toArray();
        double[] y = Arrays.stream(vertices)
                .mapToDouble(at -> isNorthFirst ? at.x : at.y)
                .toArray();
        survey.common().from(layer).locate(x, y);
        double factor = survey.common().heightFactorOf(layer);
        for (int i = 0; i < vertices.length; i++) {
            vertices[i].setX(x[i]);
            vertices[i].setY(y[i]);
            if (!Double.isNaN(vertices[i].getZ())) {
                vertices[i].setZ(factor * vertices[i].getZ());
            }
        }
        copy.geometryChanged();
        return copy;
    }

    private void add(
            SimpleFeature feature, @Nullable Geometry shape, String suffix, int layer, Optional<Sample> sample) {
        String id = feature.getID() + suffix;
        SimpleFeatureBuilder copy = new SimpleFeatureBuilder(schema);
        for (AttributeDescriptor attribute : feature.getFeatureType().getAttributeDescriptors()) {
            if (!attribute.equals(feature.getFeatureType().getGeometryDescriptor())) {
                copy.set(attribute.getLocalName(), feature.getAttribute(attribute.getLocalName()));
            }
        }
        boolean hasPosition =
                shape != null && !(shape instanceof Point point && !point.isEmpty() && Double.isNaN(point.getX()));
        copy.set(schema.getGeometryDescriptor().getLocalName(), hasPosition ? shape : null);
        features.add(copy.buildFeature(earlierIds.contains(id) ? id + "_" + (layer + 1) : id));
        samples.add(sample);
    }

    public SampleSeries series() {
        return series;
    }

    /** For each feature, the sample that it gave to the fit, if any. */
    public List<Optional<Sample>> samples() {
        return samples;
    }

    /** The features with more attributes; see {@link ExtendedLayer#of}. */
    public SimpleFeatureCollection with(
            List<Map.Entry<String, Class<?>>> added, IntFunction<? extends List<?>> values, Job job) {
        return ExtendedLayer.of(schema, features, added, values, job);
    }
}
