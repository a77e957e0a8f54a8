package org.geoshepard.wps.internal.sample;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.Fingerprint;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The vertices of all the layers of {@code data}, in one CRS and vertical unit, and without sentinels and stray points. */
final class Survey {
    private final List<Vertices> layers;

    private final CommonCrs common;
    private final Quantity quantity;
    private final SurveyExtent extent;
    private final SurveyConstraints constraints;
    private final Optional<SampleAttribute> covariates;
    private final SampleIndexer indexer;
    private final Optional<TimeAttribute> time;

    private Survey(Arguments arguments, Optional<WorkingCrs.Kind> kind, boolean isTerrain, Job job) {
        NoData noData = NoData.of(arguments);
        List<DataLayer> given = DataLayer.allOf(arguments, job);
        boolean isVolume = kind.equals(Optional.of(WorkingCrs.Kind.VOLUME));
        Optional<SampleAttribute> errors = ErrorAttribute.of(arguments);
        this.covariates = CovariateAttribute.of(arguments);
        this.time = TimeAttribute.of(arguments);
        if (isVolume && time.isPresent()) {
            throw new BadInputException(
                    "timeAttr cannot apply in a volume. Filter the samples to one moment, or set space to plane or sphere.");
        }
        this.indexer = new SampleIndexer(this, errors, covariates);
        List<SampleAttribute> attributes = Stream.of(errors, covariates, time)
                .<SampleAttribute>flatMap(Optional::stream)
                .toList();
        this.layers = Screening.readAll(given, attributes, noData, isVolume, job);
        Screening.removeSentinels(layers, Vertices::values, noData, SampleInputs.DATA.name(), job);
        if (isVolume) {
            Screening.removeSentinels(layers, Vertices::z, noData.withoutListed(), "The z of the samples", job);
        }

        this.common = new CommonCrs(given, assumedCrs(given, kind, job));
        this.quantity = Quantity.of(layers, isVolume, isTerrain);
        common.reproject(layers, job);
        if (isVolume || quantity.isHeight()) {
            common.convertHeights(layers, isVolume ? Vertices::z : Vertices::values, job);
        } else {
            common.warnOfUnconverted(job);
        }
        if (!isVolume && quantity.isHeight()) {
            layers.forEach(layer ->
                    attributes.forEach(each -> each.followHeights(layer, common.heightFactorOf(layer.layer()))));
        }
        common.warnOfUndeclaredDepths(layers, job);
        attributes.forEach(attribute -> attribute.complete(layers, job));

        this.extent = SurveyExtent.of(
                Screening.withoutStrays(layers, common.crs(), noData.detects(), job), common.crs(), kind);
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

    List<Vertices> layers() {
        return layers;
    }

    CommonCrs common() {
        return common;
    }

    SurveyExtent extent() {
        return extent;
    }

    Optional<SampleAttribute> covariates() {
        return covariates;
    }

    /** The memory that its samples and their surfaces hold on to besides. */
    long rasterBytes() {
        return constraints.rasterBytes();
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

    Optional<TimeAttribute> time() {
        return time;
    }

    /** Indexes the vertices, once. It converts them in place to the coordinates of the space, with z in metres. */
    Samples index(Job job) {
        return build(
                Objects.requireNonNull(indexer.collect(Optional.empty(), job).get(0)), job);
    }

    /** The same for each moment of the timeline that has readings, by its index. Each reports to a job of its own. */
    SortedMap<Integer, Samples> indexByMoment(IntFunction<Job> jobs, Job job) {
        SortedMap<Integer, Samples> moments = new TreeMap<>();
        indexer.collect(time, job)
                .forEach((moment, samples) -> moments.put(moment, build(samples, jobs.apply(moment))));
        return moments;
    }

    private Samples build(Samples.Builder samples, Job job) {
        return constraints.applyTo(samples.build(job), job.part(1, 1));
    }
}
