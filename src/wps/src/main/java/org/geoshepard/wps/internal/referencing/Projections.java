package org.geoshepard.wps.internal.referencing;

import java.util.List;
import org.geoshepard.core.Job;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;

/** The projections that GeoTools accepts, but does not compute as PROJ does. The distances were measured against GDAL 3.6. */
public final class Projections {

    private Projections() {}

    /**
     * Some are wrong by tens of kilometres and more, at least on an ellipsoid, and some have no inverse. The equidistant
     * cylindrical ignores its latitude of origin.
     */
    public static boolean isComputable(ProjectedCRS crs) {
        String method = methodOf(crs);
        if (method.matches("Equidistant.Cylindrical.*|Plate_Carree")) {
            return crs.getConversionFromBase()
                            .getParameterValues()
                            .parameter("latitude_of_origin")
                            .doubleValue()
                    == 0;
        }
        return !method.matches("Cylindrical_Equal_Area|Behrmann|Winkel.Tripel|Aitoff")
                && (isOnSphere(crs) || !method.matches("Equal Earth|Orthographic"));
    }

    /** Warns of a reprojection from or to one that is good enough for a map of the world, but off by kilometres. */
    static void warnIfDisputed(String input, CoordinateReferenceSystem from, CoordinateReferenceSystem to, Job job) {
        for (CoordinateReferenceSystem crs : List.of(from, to)) {
            if (VerticalCrs.without(crs) instanceof ProjectedCRS map
                    && isDisputed(map)
                    && !CRS.equalsIgnoreMetadata(VerticalCrs.without(from), VerticalCrs.without(to))) {
                job.warn(
                        "Programs differ by kilometres in the projection %s, so %s may be misplaced. Where that matters, reproject it with the program that made or will read it.",
                        methodOf(map).replace('_', ' '), input);
            }
        }
    }

    private static boolean isDisputed(ProjectedCRS crs) {
        return methodOf(crs).equals("Robinson")
                || (!isOnSphere(crs) && methodOf(crs).matches(".*Grinten.*|Gnomonic"));
    }

    private static boolean isOnSphere(ProjectedCRS crs) {
        return crs.getDatum().getEllipsoid().isSphere();
    }

    private static String methodOf(ProjectedCRS crs) {
        return crs.getConversionFromBase().getMethod().getName().getCode();
    }
}
