package org.geoshepard.wps.internal.sample;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.MapCoordinates;
import org.geoshepard.core.surface.Footprints;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The samples of all layers, in their working CRS.
 * @param fingerprint the cache key of a layer that is being rendered, under which its tiles share what is derived from it
 * @param sinks points and polygons, in the coordinates of the space
 */
public record SampleLayer(
        Samples samples, SurveyExtent survey, Quantity quantity, Optional<String> fingerprint, List<Geometry> sinks) {
    /** For samples that have no sinks. */
    public SampleLayer(Samples samples, SurveyExtent survey, Quantity quantity, Optional<String> fingerprint) {
        this(samples, survey, quantity, fingerprint, List.of());
    }

    /** For samples that fill an extent, as the cells of a raster do. */
    public SampleLayer(Samples samples, WorkingCrs workingCrs, ReferencedEnvelope extent) {
        this(samples, SurveyExtent.ofArea(extent, workingCrs), Quantity.UNKNOWN, Optional.empty());
    }

    /** Reads the {@link SampleInputs} into the plane or the sphere, whichever suits their CRS. */
    public static SampleLayer read(Arguments arguments, Job job) {
        return read(arguments, Optional.empty(), job);
    }

    /** Reads the {@link SampleInputs} into a space of the given kind, if there is one. */
    public static SampleLayer read(Arguments arguments, Optional<WorkingCrs.Kind> kind, Job job) {
        return of(Survey.read(arguments, kind, job.part(0, 0.5)), kind, arguments, job.part(0.5, 1));
    }

    /** Reads them for a process that expects heights. An attribute is then taken as such, unless a z says otherwise. */
    public static SampleLayer readTerrain(Arguments arguments, Job job) {
        return of(Survey.readTerrain(arguments, job.part(0, 0.5)), Optional.empty(), arguments, job.part(0.5, 1));
    }

    static SampleLayer of(Survey survey, Optional<WorkingCrs.Kind> kind, Arguments arguments, Job job) {
        if (!isRendered(arguments)) {
            return index(survey, Optional.empty(), job);
        }
        String fingerprint = survey.fingerprint().add(kind).finish();
        return SurfaceCache.get(
                List.of(fingerprint),
                SampleLayer.class,
                () -> index(survey, Optional.of(fingerprint), job),
                layer -> (long) MemoryEstimates.SAMPLE * layer.samples.size() + survey.rasterBytes());
    }

    static boolean isRendered(Arguments arguments) {
        return arguments.get(SampleInputs.DATA).get(0) instanceof RenderingTransformation.Layer;
    }

    static SampleLayer index(Survey survey, Optional<String> fingerprint, Job job) {
        Samples samples = survey.index(job);
        job.count("samples", samples.size());
        return new SampleLayer(samples, survey.extent(), survey.quantity(), fingerprint, survey.sinks());
    }

    /** Other samples of the same survey, which a name tells apart in the cache. */
    SampleLayer with(Samples others, String name) {
        return new SampleLayer(others, survey, quantity, fingerprint.map(key -> key + " " + name), sinks);
    }

    /** The same samples as heights, in the vertical part of a CRS if it has one. */
    public SampleLayer asHeightsIn(CoordinateReferenceSystem crs) {
        return new SampleLayer(samples, survey.withHeightsIn(crs), Quantity.Z, fingerprint, sinks);
    }

    /** Fits the samples, and reports the method with all its options. */
    public Surface fit(Method method, Job job) {
        long bytes = (MemoryEstimates.SAMPLE + method.bytesPerSample()) * samples.size();
        Surface surface = cached("fit " + method, Surface.class, () -> fitUncached(method, job), bytes);
        job.reportMethod(surface.method());
        return surface;
    }

    private Surface fitUncached(Method method, Job job) {
        claimFit(method, job);
        try {
            return method.fit(samples, namingPlaces(job));
        } catch (BadInputException e) {
            throw new NothingToDrawException(e);
        }
    }

    /** The job for a fit of these samples, whose messages then give their coordinates. */
    public Job namingPlaces(Job job) {
        Locator toMap = workingCrs().to(survey.crs());
        return job.withMapCoordinates((x, y, z) -> {
            double[] location = samples.space().locationOf(x, y, z);
            double[] east = {location[0]};
            double[] north = {location[1]};
            toMap.locate(east, north);
            // A place outside the valid area of the CRS keeps the coordinates of the space.
            boolean isMapped = Double.isFinite(east[0] + north[0]);
            boolean areAngles = !isMapped || survey.crs() instanceof GeographicCRS;
            List<BigDecimal> coordinates = new ArrayList<>(List.of(
                    MapCoordinates.rounded(isMapped ? east[0] : location[0], areAngles),
                    MapCoordinates.rounded(isMapped ? north[0] : location[1], areAngles)));
            if (samples.space().isVolume()) {
                coordinates.add(MapCoordinates.rounded(location[2] / Crs.heightUnit(survey.fullCrs()), false));
            }
            return coordinates;
        });
    }

    private void claimFit(Method method, Job job) {
        job.claim(
                method.bytesPerSample() * samples.size(),
                String.format(Locale.ROOT, "a fit of %,d samples", samples.size()));
    }

    /** Reserves memory for a process that copies and fits subsets of the samples. */
    public void claimSubsetFits(Method method, Job job) {
        job.claim(
                (long) MemoryEstimates.SAMPLE * samples.size(),
                String.format(Locale.ROOT, "%,d samples", samples.size()));
        claimFit(method, job);
    }

    /** Masks the points outside the buffered convex hull of the samples. */
    public Locator hull() {
        return cached("hull", Locator.class, () -> Footprints.hullOf(samples), 0);
    }

    /** Masks the points that are farther than some metres from every sample. */
    public Locator withinDistance(double metres) {
        return Footprints.near(samples, metres);
    }

    /** Something derived from the samples, which the tiles of a map share under a name. */
    public <T> T cached(String name, Class<T> type, Supplier<T> loader, long bytes) {
        return fingerprint
                .map(key -> SurfaceCache.get(List.of(key, name), type, loader, unused -> bytes))
                .orElseGet(loader);
    }

    /** Names the unit of the values, for a result that has no CRS in which to record it. */
    public void reportHeightUnit(Job job) {
        if (quantity.isHeight() && Crs.heightUnit(survey.fullCrs()) != 1) {
            VerticalCrs.unitNameOf(survey.fullCrs())
                    .ifPresent(unit -> job.note("The values keep the vertical unit of the samples: %s.", unit));
        }
    }

    public WorkingCrs workingCrs() {
        return survey.workingCrs();
    }

    /** The extent of the samples in their horizontal CRS, east first. */
    public ReferencedEnvelope extent() {
        return survey.envelope();
    }

    public CoordinateReferenceSystem crs() {
        return survey.crs();
    }
}
