package org.geoshepard.wps.internal.grid;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Catches a {@code cellSize} that is larger than the whole grid, which comes from a mistake about its unit or about the CRS. */
final class CoarseCells {
    /** Cells this many times the longer side of the extent are refused. The centre of the first lies far outside it. */
    private static final double REFUSED_RATIO = 4;

    /** Cells of this many degrees or more, over an extent that takes only a few, were meant as metres. No common global grid is coarser. */
    private static final double SUSPECT_DEGREES = 10;

    /** A given box, or the globe, may be meant to hold only a few cells, but not ones wider than a quadrant. */
    private static final double SUSPECT_DEGREES_IN_BOX = 100;

    private static final double FEW_CELLS = 6;

    private CoarseCells() {}

    /**
     * @param area what the grid is to cover
     * @param isBox whether that is a given box, and not just the extent of the samples
     */
    static void check(
            CellSize given, CellSize.Sides cell, ReferencedEnvelope area, boolean isBox, SurveyExtent survey, Job job) {
        CoordinateReferenceSystem crs = area.getCoordinateReferenceSystem();
        boolean isDegrees = given.unit().isEmpty() && crs instanceof GeographicCRS;
        double cells = Math.max(area.getWidth() / cell.width(), area.getHeight() / cell.height());
        boolean isSuspect =
                isDegrees && given.number() >= (isBox ? SUSPECT_DEGREES_IN_BOX : SUSPECT_DEGREES) && cells < FEW_CELLS;
        // Allows for the round-off in a box of exactly one cell.
        if (cells > 1 - 1e-6 && !isSuspect) {
            return;
        }
        String extent = Crs.describeWithCrs(area);
        String message;
        if (isDegrees) {
            message = String.format(
                    Locale.ROOT,
                    "cellSize %s is in degrees, as the CRS is geographic, and the grid spans only %s. For metres, give cellSize %sm, best with a projected outputCRS.",
                    given,
                    extent,
                    given);
        } else if (survey.looksLikeDegrees()) {
            message = String.format(
                    Locale.ROOT,
                    "cellSize %s is larger than the whole grid, %s. If those are degrees, give sourceCRS EPSG:4326, and a projected CRS as outputCRS: sourceCRS relabels coordinates and does not reproject them.",
                    given,
                    extent);
        } else {
            message = String.format(
                    Locale.ROOT,
                    "cellSize %s is larger than the whole grid, %s. Give a smaller one, or check the CRS.",
                    given,
                    extent);
        }
        boolean isUnitMistake = isDegrees || survey.looksLikeDegrees();
        if (cells * REFUSED_RATIO < 1 && (isUnitMistake || !isBox)) {
            throw new BadInputException("%s", message);
        }
        job.warn("%s", message);
    }
}
