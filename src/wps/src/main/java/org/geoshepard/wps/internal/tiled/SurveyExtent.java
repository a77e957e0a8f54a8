package org.geoshepard.wps.internal.tiled;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Where a survey lies that was read as {@link PointRows}, and so the space in which it is fitted. Threads may share it. */
public final class SurveyExtent {

    final ReferencedEnvelope extent;
    final WorkingCrs ground;

    /** From the outermost rows of all parts, one or more. */
    public SurveyExtent(double[] outermost, CoordinateReferenceSystem crs) {
        this.extent = Crs.extentOf(PointRows.column(outermost, 0), PointRows.column(outermost, 1), Crs.eastFirst(crs));
        this.ground = WorkingCrs.under(extent, null);
    }

    public Space space() {
        return ground.space();
    }

    /** A copy of some rows, in the coordinates of the space. */
    public double[] place(double[] rows) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        double[] x = PointRows.column(rows, 0);
        double[] y = PointRows.column(rows, 1);
        ground.from(crs).locate(x, y);
        double[] placed = rows.clone();
        for (int i = 0; i < x.length; i++) {
            int at = Sharding.ROW * i;
            if (!space().contains(x[i], y[i])) {
                throw new BadInputException(
                        "data has a sample at %s, %s, which is off the map of %s. Mend the data, or give the right sourceCRS.",
                        rows[at], rows[at + 1], Crs.nameOf(crs));
            }
            placed[at] = x[i];
            placed[at + 1] = y[i];
        }
        return placed;
    }

    /** The extent and its CRS, in words. */
    @Override
    public String toString() {
        return Crs.describe(extent) + " in " + Crs.nameOf(extent.getCoordinateReferenceSystem());
    }
}
