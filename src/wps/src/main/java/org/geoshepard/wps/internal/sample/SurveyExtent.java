package org.geoshepard.wps.internal.sample;

import java.util.Optional;
import java.util.function.IntFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The extent of a survey, and the working CRS that follows from it. Immutable. */
public final class SurveyExtent {
    /** The note on a survey without a CRS. */
    public static final String NO_CRS =
            "The samples have no CRS, so their coordinates are taken as metres. Give sourceCRS to georeference them.";

    /** A local survey of a few metres lies within this many diameters of its origin. One in degrees seldom does. */
    private static final double LOCAL_OFFSET = 5;

    private final ReferencedEnvelope envelope;
    private final WorkingCrs workingCrs;
    private final CoordinateReferenceSystem fullCrs;
    private final PointPattern pattern;
    private final Optional<Coordinate> outlying;
    private final long rows;

    private SurveyExtent(
            ReferencedEnvelope envelope,
            WorkingCrs workingCrs,
            CoordinateReferenceSystem heights,
            PointPattern pattern,
            Optional<Coordinate> outlying,
            long rows) {
        this.envelope = envelope;
        this.workingCrs = workingCrs;
        this.fullCrs = VerticalCrs.combine(envelope.getCoordinateReferenceSystem(), heights);
        this.pattern = pattern;
        this.outlying = outlying;
        this.rows = rows;
    }

    /** For something that fills its envelope, as a raster or a polygon does. */
    public static SurveyExtent ofArea(ReferencedEnvelope envelope, WorkingCrs workingCrs) {
        return new SurveyExtent(
                envelope,
                workingCrs,
                envelope.getCoordinateReferenceSystem(),
                PointPattern.DISPERSED,
                Optional.empty(),
                0);
    }

    /** For one or more samples, in a CRS that may have a vertical part. An empty kind is chosen by the CRS. */
    public static SurveyExtent of(
            PositionSketch sketch, CoordinateReferenceSystem crs, Optional<WorkingCrs.Kind> kind) {
        if (kind.equals(Optional.of(WorkingCrs.Kind.SPHERE)) && Crs.isEngineering(crs)) {
            throw new BadInputException(
                    "The samples cannot be placed on the sphere, as their CRS %s cannot be used. Give the right one as sourceCRS, or reproject them.",
                    Crs.nameOf(crs));
        }
        ReferencedEnvelope envelope = sketch.extentIn(Crs.eastFirst(crs));

        WorkingCrs workingCrs = kind.map(given -> WorkingCrs.forExtent(envelope, given))
                .orElseGet(() -> WorkingCrs.forExtent(envelope));
        return new SurveyExtent(
                envelope,
                workingCrs,
                crs,
                PointPattern.of(sketch, envelope),
                StrayPoints.outlyingAmong(sketch),
                sketch.count());
    }

    /** The same with the vertical part of a CRS, if it has one. */
    public SurveyExtent withHeightsIn(CoordinateReferenceSystem heights) {
        return new SurveyExtent(envelope, workingCrs, heights, pattern, outlying, rows);
    }

    /** In the horizontal CRS of the samples, east first. */
    public ReferencedEnvelope envelope() {
        return envelope;
    }

    public WorkingCrs workingCrs() {
        return workingCrs;
    }

    /** The horizontal CRS of the samples, east first. */
    public CoordinateReferenceSystem crs() {
        return envelope.getCoordinateReferenceSystem();
    }

    /** The same with the vertical part, if one is declared. */
    public CoordinateReferenceSystem fullCrs() {
        return fullCrs;
    }

    public Space space() {
        return workingCrs.space();
    }

    /** The CRS of a grid of these heights. A unit that was only implied by the CRS of the samples is declared if the grid would imply another. */
    public CoordinateReferenceSystem heightsOn(CoordinateReferenceSystem gridCrs, Job job) {
        double unit = Crs.heightUnit(fullCrs);
        if (VerticalCrs.of(fullCrs).isPresent()
                || Crs.isLocal(fullCrs)
                || LengthUnit.areEqual(unit, Crs.heightUnit(gridCrs))) {
            return VerticalCrs.combine(gridCrs, fullCrs);
        }
        job.note(
                "No vertical unit is declared, so the result records the one that %s implies: %s. If that is wrong, give sourceCRS with a vertical part.",
                Crs.nameOf(crs()), LengthUnit.nameOf(unit));
        return VerticalCrs.combine(gridCrs, VerticalCrs.inUnit(unit));
    }

    /**
     * Warns of samples that no grid can show, such as those on one line.
     *
     * @param isHullGrid whether the grid is just the convex hull of the samples, in which case they are refused
     */
    public void checkPattern(boolean isHullGrid, Job job) {
        pattern.check(toString(), rows, isHullGrid, job);
    }

    /** For a grid over the whole extent. */
    public void warnOfOutlying(Job job) {
        outlying.filter(farthest -> pattern == PointPattern.DISPERSED)
                .ifPresent(farthest -> job.warn(
                        "A few samples lie far from all others (farthest: at %s, %s), and widen the grid to %s. They are kept, as they may be a survey of their own. Check their coordinates, or give outputBBOX.",
                        DataLayer.plain(farthest.x), DataLayer.plain(farthest.y), this));
    }

    /** Warns of coordinates that look like degrees, and have been given a projected CRS or have none. */
    public void warnOfDegrees(boolean hasSourceCrs, Job job) {
        if (!looksLikeDegrees()) {
            return;
        }
        if (hasSourceCrs && crs() instanceof ProjectedCRS) {
            job.warn(
                    "The samples span %s, which looks like degrees. sourceCRS relabels coordinates and does not reproject them: give their own CRS there, and that of a grid as outputCRS.",
                    this);
        } else if (Crs.isLocal(crs())
                && envelope.distance(new Envelope(0, 0, 0, 0)) > LOCAL_OFFSET * envelope.getDiameter()
                && envelope.getArea() > 0) {
            job.warn(
                    "The samples span %s, which looks like degrees. If so, give sourceCRS EPSG:4326, as distances and slopes are wrong without it.",
                    Crs.describe(envelope));
        }
    }

    /** Whether the CRS is not geographic, though the coordinates would pass for longitudes and latitudes. */
    public boolean looksLikeDegrees() {
        return !(crs() instanceof GeographicCRS) && new Envelope(-180, 360, -90, 90).covers(envelope);
    }

    /**
     * Converts points of the survey, in place, to the coordinates of the space. The first impossible one is refused.
     *
     * @param originOf names the point at an index, with its coordinates
     */
    public void project(double[] x, double[] y, IntFunction<String> originOf) {
        double pole = Crs.longitudePeriod(crs()) / 4;
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(y[i]) > pole) {
                throw invalid(
                        originOf.apply(i),
                        "A latitude is beyond 90 degrees: the axes may be swapped, or the coordinates projected.");
            }
        }
        workingCrs.from(crs()).locate(x, y);
        for (int i = 0; i < x.length; i++) {
            if (!space().contains(x[i], y[i])) {
                throw invalid(originOf.apply(i), "Some coordinates are outside the valid area of the CRS.");
            }
        }
    }

    private BadInputException invalid(String origin, String cause) {
        return new BadInputException(
                "data has a sample %s, and spans %s. %s Fix the data, or give the right sourceCRS.",
                origin, this, cause);
    }

    @Override
    public String toString() {
        return Crs.describeWithCrs(envelope);
    }
}
