package org.geoshepard.wps.internal.terrain;

import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The inputs that the terrain and drainage processes share, and how they are read. */
public final class TerrainInputs {
    public static final Input<GridCoverage2D> DEM = Input.of("dem", "DEM", ValueType.RASTER)
            .help("The elevations. They need no conditioning: depressions, flats and NoData are handled.");

    public static final Input<Double> Z_FACTOR = Input.of("zFactor", "Z factor", ValueType.POSITIVE)
            .help(
                    "Multiplies the heights, which are otherwise taken to be in the unit of the CRS, or in metres if the CRS is geographic.")
            .withDefault("1");

    public static final Input<Optional<Double>> THRESHOLD = Input.of(
                    "threshold", "Stream threshold", ValueType.POSITIVE)
            .unit("km2")
            .help("The contributing area, in km2, at which a stream starts.")
            .optional("0.5 % of the area of the DEM");

    public static final double SQUARE_METRES_PER_KM2 = 1e6;

    /** Gives about a hundred stream links, whatever the size of the DEM. */
    private static final double DEFAULT_THRESHOLD_FRACTION = 0.005;

    private TerrainInputs() {}

    /** The DEM, with memory reserved for flow routing. */
    public static InputRaster demForRouting(Arguments arguments, Job job) {
        return read(arguments, MemoryEstimates.DRAINAGE_CELL, job);
    }

    /** The DEM, with memory reserved for one more grid of its size. */
    public static InputRaster dem(Arguments arguments, Job job) {
        return read(arguments, MemoryEstimates.INPUT_CELL, job);
    }

    private static InputRaster read(Arguments arguments, int bytesPerCell, Job job) {
        return InputRaster.read(DEM.name(), arguments.get(DEM), bytesPerCell, job.part("Reading the DEM", 0, 0.1));
    }

    /** The DEM with {@link #Z_FACTOR} applied, for results that depend on the vertical unit. */
    public static Dem scaled(InputRaster raster, Arguments arguments, Job job) {
        return new Dem(raster.grid(), raster.sizes(job), heightUnit(raster.crs(), arguments, job));
    }

    /** Metres per unit of height, with {@link #Z_FACTOR} applied. */
    public static double heightUnit(CoordinateReferenceSystem crs, Arguments arguments, Job job) {
        double unit = Crs.heightUnit(crs);
        if (unit != 1 && !arguments.has(Z_FACTOR)) {
            job.note(
                    "Heights are taken to be in the unit of the CRS, %.4f m. If they are metres, give zFactor %.6f.",
                    unit, 1 / unit);
        }
        return unit * arguments.get(Z_FACTOR);
    }

    /** {@link #THRESHOLD} in square metres. */
    public static double streamArea(Arguments arguments, Drainage drainage, Job job) {
        return arguments.get(THRESHOLD).map(km2 -> km2 * SQUARE_METRES_PER_KM2).orElseGet(() -> {
            double area = DEFAULT_THRESHOLD_FRACTION * drainage.area();
            job.note("Streams start at a contributing area of %.4g km2.", area / SQUARE_METRES_PER_KM2);
            return area;
        });
    }
}
