package org.geoshepard.wps;

import java.util.Arrays;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * A layer of samples, placed on the ground.
 *
 * @param extent the samples' extent in their own CRS, east first
 */
record Survey(Samples samples, Ground ground, ReferencedEnvelope extent) {

    static Survey read(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            Job job) {
        return read(data, valueAttr, sourceCRS, null, job);
    }

    /** The same in a given kind of space, or for null in the one that suits the CRS. */
    static Survey read(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            Ground.@Nullable Kind kind,
            Job job) {
        if (data == null) {
            throw new BadInputException("data is missing. Give a layer of points or lines.");
        }
        Vertices vertices = Vertices.read(
                data, new SampleValues(data.getSchema(), valueAttr), kind == Ground.Kind.VOLUME, job.part(0, 0.5));
        CoordinateReferenceSystem declared =
                sourceCRS != null ? sourceCRS : data.getSchema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        if (Crs.isLocal(crs) && kind == Ground.Kind.SPHERE) {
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
        Ground ground = Ground.under(extent, kind);
        ground.from(crs).locate(x, y);

        Samples.Builder samples = Samples.in(ground.space());
        double heightUnit = GroundCells.heightUnit(crs);
        vertices.forEachPart((from, to) -> {
            for (int i = from; i < to; i++) {
                if (!ground.space().contains(x[i], y[i])) {
                    throw misplaced(extent);
                }
            }
            if (kind == Ground.Kind.VOLUME) {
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
        return new Survey(samples.build(job.part(0.5, 1)), ground, extent);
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
    Surface fit(Method method, Job job) {
        Surface surface = method.fit(samples, job);
        job.note("Method: %s", surface.method());
        return surface;
    }

    CoordinateReferenceSystem crs() {
        return extent.getCoordinateReferenceSystem();
    }
}
