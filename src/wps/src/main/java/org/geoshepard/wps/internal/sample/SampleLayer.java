package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Footprints;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;

/**
 * A layer of samples in its working CRS.
 *
 * @param extent the extent of the samples in their own CRS, east first
 * @param fingerprint the cache key of a layer that is being rendered, under which its tiles share what is derived from it
 */
public record SampleLayer(
        Samples samples, WorkingCrs workingCrs, ReferencedEnvelope extent, Optional<String> fingerprint) {
    public SampleLayer(Samples samples, WorkingCrs workingCrs, ReferencedEnvelope extent) {
        this(samples, workingCrs, extent, Optional.empty());
    }

    /** Reads the {@link SampleInputs} into the plane or the sphere, whichever suits their CRS. */
    public static SampleLayer read(Arguments arguments, Job job) {
        return read(arguments, Optional.empty(), job);
    }

    /** Reads the {@link SampleInputs} into a space of the given kind, if there is one. */
    public static SampleLayer read(Arguments arguments, Optional<WorkingCrs.Kind> kind, Job job) {
        Vertices vertices =
                Vertices.read(arguments, kind.equals(Optional.of(WorkingCrs.Kind.VOLUME)), job.part(0, 0.5));
        if (!(arguments.get(SampleInputs.DATA) instanceof RenderingTransformation.Layer)) {
            return index(vertices, kind, Optional.empty(), job);
        }
        String fingerprint = vertices.fingerprint()
                .add(kind)
                .add(arguments.literalsOf(SampleInputs.GROUP))
                .finish();
        return SurfaceCache.get(
                List.of(fingerprint),
                SampleLayer.class,
                () -> index(vertices, kind, Optional.of(fingerprint), job),
                layer -> (long) MemoryEstimates.SAMPLE * layer.samples.size());
    }

    private static SampleLayer index(
            Vertices vertices, Optional<WorkingCrs.Kind> kind, Optional<String> fingerprint, Job job) {
        double[] x = vertices.x();
        double[] y = vertices.y();
        double[] values = vertices.values();
        SurveyExtent extent = SurveyExtent.of(x, y, assumedCrs(vertices.crs(), kind, job), kind);
        job.claim((long) MemoryEstimates.SAMPLE * x.length, String.format(Locale.ROOT, "%,d samples", x.length));
        extent.project(x, y);

        Samples.Builder samples = Samples.in(extent.space()).expect(x.length);
        double heightUnit = Crs.heightUnit(extent.crs());
        vertices.forEachPart((from, to) -> {
            if (extent.space().isVolume()) {
                for (int i = from; i < to; i++) {
                    samples.add(x[i], y[i], heightUnit * vertices.z()[i], values[i]);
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
        return new SampleLayer(samples.build(job.part(0.5, 1)), extent.workingCrs(), extent.envelope(), fingerprint);
    }

    private static CoordinateReferenceSystem assumedCrs(
            CoordinateReferenceSystem crs, Optional<WorkingCrs.Kind> kind, Job job) {
        if (!Crs.isEngineering(crs)) {
            return crs;
        }
        if (kind.equals(Optional.of(WorkingCrs.Kind.SPHERE))) {
            job.note("The samples have no CRS, so their coordinates are taken as longitude and latitude in WGS 84.");
            return Crs.wgs84();
        }
        job.note(
                "The samples have no CRS, so their coordinates are taken as metres. Give sourceCRS to georeference them.");
        return crs;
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
            return method.fit(samples, job);
        } catch (BadInputException e) {
            throw new NothingToDrawException(e);
        }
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

    private <T> T cached(String name, Class<T> type, Supplier<T> loader, long bytes) {
        return fingerprint
                .map(key -> SurfaceCache.get(List.of(key, name), type, loader, unused -> bytes))
                .orElseGet(loader);
    }

    public CoordinateReferenceSystem crs() {
        return extent.getCoordinateReferenceSystem();
    }
}
