package org.geoshepard.wps.internal.sample;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.coverage.Sentinels;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The vertices of all the layers of {@code data}, in one CRS and vertical unit, and without sentinels and stray points. */
final class Survey {
    private final List<Vertices> layers;
    private final boolean isVolume;
    private final CommonCrs common;
    private final Quantity quantity;
    private final SurveyExtent extent;
    private final SurveyConstraints constraints;
    private final Optional<SampleAttribute> errors;
    private final Optional<SampleAttribute> covariates;

    private Survey(Arguments arguments, Optional<WorkingCrs.Kind> kind, boolean isTerrain, Job job) {
        NoData noData = NoData.of(arguments);
        List<DataLayer> given = DataLayer.allOf(arguments, job);
        this.isVolume = kind.equals(Optional.of(WorkingCrs.Kind.VOLUME));
        this.errors = ErrorAttribute.of(arguments);
        this.covariates = CovariateAttribute.of(arguments);
        List<SampleAttribute> attributes =
                Stream.of(errors, covariates).flatMap(Optional::stream).toList();
        this.layers = readAll(given, attributes, noData, isVolume, job);
        removeSentinels(layers, Vertices::values, noData, SampleInputs.DATA.name(), job);
        if (isVolume) {
            removeSentinels(layers, Vertices::z, noData.withoutListed(), "The z of the samples", job);
        }

        this.common = new CommonCrs(given, assumedCrs(given, kind, job));
        this.quantity = Quantity.of(layers, isVolume, isTerrain);
        common.reproject(layers, job);
        if (isVolume || quantity.isHeight()) {
            common.convertHeights(layers, isVolume ? Vertices::z : Vertices::values, job);
        } else {
            common.warnOfUnconverted(job);
        }
        common.warnOfUndeclaredDepths(layers, job);
        attributes.forEach(attribute -> attribute.complete(layers, job));

        this.extent = SurveyExtent.of(withoutStrays(layers, common.crs(), noData.detects(), job), common.crs(), kind);
        extent.warnOfDegrees(arguments.has(SampleInputs.SOURCE_CRS), job);
        EqualValues.report(layers, job);
        this.constraints = new SurveyConstraints(arguments, this, job.part(1, 1));
    }

    /** Reads the {@link SampleInputs} for a space of the given kind, or else for the one that suits their CRS. */
    static Survey read(Arguments arguments, Optional<WorkingCrs.Kind> kind, Job job) {
        return new Survey(arguments, kind, false, job);
    }

    /** Reads them for a process that expects the heights of the ground. */
    static Survey readTerrain(Arguments arguments, Job job) {
        return new Survey(arguments, Optional.empty(), true, job);
    }

    /** Some layers may be empty, as tiles of a delivery are, but one that lacks z or points is a mistake. */
    private static List<Vertices> readAll(
            List<DataLayer> given, List<SampleAttribute> attributes, NoData noData, boolean hasZ, Job job) {
        List<Vertices> layers = new ArrayList<>();
        int size = 0;
        for (DataLayer layer : given) {
            Job part = job.part((double) layers.size() / given.size(), (layers.size() + 1.0) / given.size());
            Vertices vertices = Vertices.read(layer, attributes, noData, hasZ, size, part);
            if (vertices.size() == 0 && vertices.whyEmpty() instanceof BadInputException mistake) {
                throw mistake;
            }
            layers.add(vertices);
            size += vertices.size();
        }
        if (size == 0) {
            throw layers.get(0).whyEmpty();
        }
        job.count("layers", layers.size());
        job.count("features", layers.stream().mapToLong(Vertices::features).sum());
        for (Vertices.Skip reason : Vertices.Skip.values()) {
            // Polygons may yet be lakes, so WaterLayer reports them.
            if (reason != Vertices.Skip.POLYGON) {
                reason.report(
                        layers.stream()
                                .mapToLong(layer -> layer.skipped(reason))
                                .sum(),
                        job);
            }
        }
        List<DataLayer> empty = layers.stream()
                .filter(layer -> layer.size() == 0)
                .map(Vertices::layer)
                .toList();
        if (!empty.isEmpty()) {
            job.note("There are no samples in %s.", DataLayer.nameOf(empty));
        }
        return layers;
    }

    /** Comes before any conversion of units, after which a sentinel would not be recognised. */
    private static void removeSentinels(
            List<Vertices> layers, Function<Vertices, double[]> column, NoData given, String name, Job job) {
        Sentinels sentinels = new Sentinels();
        for (Vertices layer : layers) {
            for (double value : column.apply(layer)) {
                sentinels.add(value);
            }
        }
        NoData detected = given.withDetected(sentinels, name, job);
        if (!detected.equals(given)) {
            layers.forEach(layer -> layer.removeIf(i -> detected.isMissing(column.apply(layer)[i])));
        }
        if (layers.stream().allMatch(layer -> layer.size() == 0)) {
            throw new NothingToDrawException(new BadInputException(
                    "%s has only NoData values. Give noData none if they are measurements.", name));
        }
    }

    private static Optional<CoordinateReferenceSystem> assumedCrs(
            List<DataLayer> layers, Optional<WorkingCrs.Kind> kind, Job job) {
        if (!layers.stream().allMatch(layer -> Crs.isLocal(layer.crs()))) {
            return Optional.empty();
        }
        if (kind.equals(Optional.of(WorkingCrs.Kind.SPHERE))) {
            job.note("The samples have no CRS, so their coordinates are taken as longitude and latitude in WGS 84.");
            return Optional.of(Crs.wgs84());
        }
        job.note(SurveyExtent.NO_CRS);
        return Optional.empty();
    }

    /** Reports stray points, removes them if it may, and returns the sketch of the vertices that remain. */
    private static PositionSketch withoutStrays(
            List<Vertices> layers, CoordinateReferenceSystem crs, boolean mayRemove, Job job) {
        PositionSketch sketch = sketchOf(layers, crs);
        StrayPoints strays = StrayPoints.among(sketch);
        if (strays.isEmpty()) {
            return sketch;
        }
        List<String> names = new ArrayList<>();
        long count = 0;
        for (Vertices layer : layers) {
            IntPredicate isStray = i -> strays.contains(layer.x()[i], layer.y()[i]);
            count += IntStream.range(0, layer.size()).filter(isStray).count();
            names.addAll(layer.originsOf(isStray, StrayPoints.NAMED - names.size()));
            if (mayRemove) {
                layer.removeIf(isStray);
            }
        }
        strays.report(count, names, !mayRemove, job);
        return mayRemove ? sketchOf(layers, crs) : sketch;
    }

    private static PositionSketch sketchOf(List<Vertices> layers, CoordinateReferenceSystem crs) {
        return PositionSketch.of(joined(layers, Vertices::x), joined(layers, Vertices::y), crs);
    }

    /** The copy is within {@link MemoryEstimates#VERTEX}, as the arrays have stopped growing. */
    private static double[] joined(List<Vertices> layers, Function<Vertices, double[]> column) {
        if (layers.size() == 1) {
            return column.apply(layers.get(0));
        }
        DoubleBuffer all =
                DoubleBuffer.allocate(layers.stream().mapToInt(Vertices::size).sum());
        layers.forEach(layer -> all.put(column.apply(layer)));
        return all.array();
    }

    List<Vertices> layers() {
        return layers;
    }

    CommonCrs common() {
        return common;
    }

    SurveyExtent extent() {
        return extent;
    }

    List<Geometry> sinks() {
        return constraints.sinks();
    }

    Quantity quantity() {
        return quantity;
    }

    /** The CRS of a layer that accompanies the samples. If it declares the one that {@code sourceCRS} corrected in them, it is corrected too. */
    @Nullable
    CoordinateReferenceSystem crsOfCompanion(SimpleFeatureType schema) {
        CoordinateReferenceSystem declared = schema.getCoordinateReferenceSystem();
        DataLayer first = layers.get(0).layer();
        return declared != null && declared.equals(first.features().getSchema().getCoordinateReferenceSystem())
                ? first.crs()
                : declared;
    }

    /** Of all that the other inputs have made of the layers, so that those need not be in a cache key. */
    Fingerprint fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add(extent.fullCrs()).add(quantity);
        layers.forEach(layer -> layer.addTo(fingerprint));
        constraints.addTo(fingerprint);
        return fingerprint;
    }

    /** Indexes the vertices, once. It converts them in place to the coordinates of the space, with z in metres. */
    Samples index(Job job) {
        int size = layers.stream().mapToInt(Vertices::size).sum();
        job.claim((long) MemoryEstimates.SAMPLE * size, String.format(Locale.ROOT, "%,d samples", size));
        Samples.Builder samples = Samples.in(extent.space()).expect(size);
        double heightUnit = Crs.heightUnit(extent.fullCrs());
        for (Vertices layer : layers) {
            double[] x = layer.x();
            double[] y = layer.y();
            double[] z = layer.z();
            double[] values = layer.values();
            extent.project(x, y, invalid -> String.join("", layer.originsOf(i -> i == invalid, 1)));
            Arrays.setAll(z, i -> heightUnit * z[i]);
            Optional<double[]> error = errors.map(layer::column);
            Optional<double[]> covariate = covariates.map(layer::column);
            layer.forEachPart((from, to) -> {
                samples.describeNext(
                        error.isPresent() ? error.get()[from] : Double.NaN,
                        covariate.isPresent() ? covariate.get()[from] : Double.NaN);
                if (isVolume) {
                    for (int i = from; i < to; i++) {
                        samples.add(x[i], y[i], z[i], values[i]);
                    }
                } else if (to - from == 1) {
                    samples.add(x[from], y[from], values[from]);
                } else {
                    samples.addLine(
                            Arrays.copyOfRange(x, from, to),
                            Arrays.copyOfRange(y, from, to),
                            Arrays.copyOfRange(values, from, to));
                }
            });
        }
        return constraints.applyTo(samples.build(job), job.part(1, 1));
    }
}
