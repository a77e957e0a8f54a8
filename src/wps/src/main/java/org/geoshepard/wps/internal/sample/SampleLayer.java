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
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * A layer of samples, placed on the ground.
 *
 * @param extent the samples' extent in their own CRS, east first
 * @param fingerprint the key of a layer that is being drawn, under which its tiles share what is derived from it
 */
public record SampleLayer(Samples samples, WorkingCrs ground, ReferencedEnvelope extent, Optional<String> fingerprint) {
    public SampleLayer(Samples samples, WorkingCrs ground, ReferencedEnvelope extent) {
        this(samples, ground, extent, Optional.empty());
    }

    public static SampleLayer read(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            Job job) {
        return read(data, valueAttr, sourceCRS, null, job);
    }

    /** The same in a given kind of space, or for null in the one that suits the CRS. */
    public static SampleLayer read(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            WorkingCrs.@Nullable Kind kind,
            Job job) {
        if (data == null) {
            throw new BadInputException("data is missing. Give a layer of points or lines.");
        }
        Vertices vertices = Vertices.read(
                data, new SampleValues(data.getSchema(), valueAttr), kind == WorkingCrs.Kind.VOLUME, job.part(0, 0.5));
        CoordinateReferenceSystem declared =
                sourceCRS != null ? sourceCRS : data.getSchema().getCoordinateReferenceSystem();
        if (!(data instanceof RenderingTransformation.Layer)) {
            return place(vertices, declared, kind, Optional.empty(), job);
        }
        String fingerprint = vertices.fingerprint().add(declared).add(kind).finish();
        return SurfaceCache.get(
                List.of(fingerprint),
                SampleLayer.class,
                () -> place(vertices, declared, kind, Optional.of(fingerprint), job),
                survey -> (long) MemoryEstimates.SAMPLE * survey.samples.size());
    }

    private static SampleLayer place(
            Vertices vertices,
            @Nullable CoordinateReferenceSystem declared,
            WorkingCrs.@Nullable Kind kind,
            Optional<String> fingerprint,
            Job job) {
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        if (Crs.isLocal(crs) && kind == WorkingCrs.Kind.SPHERE) {
            job.note("The samples have no CRS, so their coordinates count as longitude and latitude in WGS 84.");
            crs = Crs.wgs84();
        } else if (Crs.isLocal(crs)) {
            job.note("The samples have no CRS, so their coordinates count as metres. Give sourceCRS to place them.");
        }
        double[] x = Crs.isNorthFirst(declared) ? vertices.y() : vertices.x();
        double[] y = Crs.isNorthFirst(declared) ? vertices.x() : vertices.y();
        ReferencedEnvelope extent = Crs.extentOf(x, y, crs);
        if (Math.max(-extent.getMinY(), extent.getMaxY()) > Crs.fullTurn(crs) / 4) {
            throw misplaced(extent);
        }
        job.claim((long) MemoryEstimates.SAMPLE * x.length, String.format(Locale.ROOT, "%,d samples", x.length));
        WorkingCrs ground = WorkingCrs.under(extent, kind);
        ground.from(crs).locate(x, y);

        Samples.Builder samples = Samples.in(ground.space()).expect(x.length);
        double heightUnit = GroundCellSizes.heightUnit(crs);
        vertices.forEachPart((from, to) -> {
            for (int i = from; i < to; i++) {
                if (!ground.space().contains(x[i], y[i])) {
                    throw misplaced(extent);
                }
            }
            if (kind == WorkingCrs.Kind.VOLUME) {
                for (int i = from; i < to; i++) {
                    samples.add(x[i], y[i], heightUnit * vertices.z()[i], vertices.values()[i]);
                }
            } else if (to - from == 1) {
                samples.add(x[from], y[from], vertices.values()[from]);
            } else {
                samples.addLine(
                        Arrays.copyOfRange(x, from, to),
                        Arrays.copyOfRange(y, from, to),
                        Arrays.copyOfRange(vertices.values(), from, to));
            }
        });
        return new SampleLayer(samples.build(job.part(0.5, 1)), ground, extent, fingerprint);
    }

    private static BadInputException misplaced(ReferencedEnvelope extent) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        String cause = crs instanceof GeographicCRS
                ? "A latitude is past 90 degrees: the axes may be swapped, or the coordinates projected."
                : "Some of that is off the map.";
        return new BadInputException(
                "data spans %s in %s. %s Mend the data, or give the right sourceCRS.",
                Crs.describe(extent), Crs.nameOf(crs), cause);
    }

    /** Fits the samples, and tells the user by what method in full. */
    public Surface fit(Method method, Job job) {
        long bytes = (MemoryEstimates.SAMPLE + method.bytesPerSample()) * samples.size();
        Surface surface = shared("fit " + method, Surface.class, () -> fitAnew(method, job), bytes);
        job.note("Method: %s", surface.method());
        return surface;
    }

    private Surface fitAnew(Method method, Job job) {
        claimFit(method, job);
        try {
            return method.fit(samples, job);
        } catch (BadInputException e) {
            throw new RenderingTransformation.NothingToDraw(e);
        }
    }

    private void claimFit(Method method, Job job) {
        job.claim(
                method.bytesPerSample() * samples.size(),
                String.format(Locale.ROOT, "a fit of %,d samples", samples.size()));
    }

    /** For a process that fits parts of the samples, which are copied for that. */
    public void claimFitOfParts(Method method, Job job) {
        job.claim(
                (long) MemoryEstimates.SAMPLE * samples.size(),
                String.format(Locale.ROOT, "%,d samples", samples.size()));
        claimFit(method, job);
    }

    /** Keeps the places within the widened convex hull of the samples. */
    public Locator hull() {
        return shared("hull", Locator.class, () -> Footprints.hullOf(samples), 0);
    }

    private <T> T shared(String name, Class<T> type, Supplier<T> maker, long bytes) {
        return fingerprint
                .map(key -> SurfaceCache.get(List.of(key, name), type, maker, unused -> bytes))
                .orElseGet(maker);
    }

    public CoordinateReferenceSystem crs() {
        return extent.getCoordinateReferenceSystem();
    }
}
