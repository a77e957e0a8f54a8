package org.geoshepard.wps.internal.terrain;

import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** The inputs that the terrain and drainage processes share: their descriptions, and how they are read. */
public final class TerrainInputs {

    public static final String DEM = "The elevations, raw: pits, flats and NoData are dealt with.";
    public static final String THRESHOLD = "The area in km2 that must drain through a cell to make it a stream."
            + " Default: 0.5 % of the area of the DEM.";
    public static final String Z_FACTOR =
            "Multiplies the heights, which otherwise count in the unit of the CRS, or as metres"
                    + " where that has degrees. Default: 1.";

    public static final double SQUARE_METRES_PER_KM2 = 1e6;

    /** Gives about a hundred links, whatever the size of the DEM. */
    private static final double STREAM_SHARE = 0.005;

    private TerrainInputs() {}

    /** A DEM to be drained. */
    public static InputRaster dem(@Nullable GridCoverage2D dem, Job job) {
        return InputRaster.read("dem", dem, MemoryEstimates.DRAINED_CELL, job.part("Reading the DEM", 0, 0.1));
    }

    /** A DEM from which one more grid is made, with no routing. */
    public static InputRaster heights(@Nullable GridCoverage2D dem, Job job) {
        return InputRaster.read("dem", dem, MemoryEstimates.INPUT_CELL, job.part("Reading the DEM", 0, 0.1));
    }

    /** For the processes whose result depends on the unit of the heights. */
    public static Dem scaled(InputRaster raster, OptionalDouble zFactor, Job job) {
        return new Dem(raster.grid(), raster.sizes(job), heightUnit(raster.crs(), zFactor, job));
    }

    public static double heightUnit(CoordinateReferenceSystem crs, OptionalDouble zFactor, Job job) {
        double unit = GroundCellSizes.heightUnit(crs);
        if (unit != 1 && zFactor.isEmpty()) {
            job.note(
                    "Heights count in the unit of the CRS, %.4f m. If they are metres, give zFactor %.6f.",
                    unit, 1 / unit);
        }
        return unit * zFactor.orElse(1);
    }

    /** The threshold in square metres. */
    public static double streamArea(OptionalDouble threshold, Drainage drainage, Job job) {
        if (threshold.isPresent()) {
            return threshold.getAsDouble() * SQUARE_METRES_PER_KM2;
        }
        double area = STREAM_SHARE * drainage.area();
        job.note("Streams start where %.4g km2 drain through a cell.", area / SQUARE_METRES_PER_KM2);
        return area;
    }
}
