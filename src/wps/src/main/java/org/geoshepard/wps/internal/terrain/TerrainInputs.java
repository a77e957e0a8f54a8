package org.geoshepard.wps.internal.terrain;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The inputs that the terrain and drainage processes share, and how they are read. */
public final class TerrainInputs {
    public static final Input<GridCoverage2D> DEM = Input.of("dem", "DEM", ValueType.RASTER)
            .help("The elevations. They need no conditioning: depressions, flats and NoData are handled.");

    public static final Input<Optional<CoordinateReferenceSystem>> SOURCE_CRS = Input.of(
                    "sourceCRS", "Source CRS", ValueType.CRS)
            .help("The CRS of the raster, such as EPSG:4326 or EPSG:26911+6360, if its own is missing or wrong.")
            .optional("that of the raster");

    /** The inputs of every process on a DEM. */
    public static final List<Input<?>> GROUP = List.of(DEM, SOURCE_CRS, NoData.INPUT);

    public static final Input<Double> Z_FACTOR = Input.of("zFactor", "Z factor", ValueType.POSITIVE)
            .help(
                    "Converts the heights to the unit of the CRS, or to metres if the CRS is geographic. If given, it overrides a declared vertical unit.")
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
        return read(DEM.name(), arguments.get(DEM), arguments, bytesPerCell, job.part("Reading the DEM", 0, 0.1));
    }

    /** Any raster, with {@link #SOURCE_CRS} and {@link NoData#INPUT} applied. */
    public static InputRaster read(
            String input, GridCoverage2D coverage, Arguments arguments, int bytesPerCell, Job job) {
        return InputRaster.read(input, coverage, arguments.get(SOURCE_CRS), NoData.of(arguments), bytesPerCell, job);
    }

    /** The DEM with {@link #Z_FACTOR} applied, for results that depend on the vertical unit. */
    public static Dem scaled(InputRaster raster, Arguments arguments, Job job) {
        return new Dem(raster.grid(), raster.asDem(job).sizes(), heightUnit(raster.heightCrs(), arguments, job));
    }

    /** Metres per unit of height: by {@link #Z_FACTOR} if it is given, or else by the vertical or horizontal CRS. */
    public static double heightUnit(CoordinateReferenceSystem crs, Arguments arguments, Job job) {
        double assumed = Crs.heightUnit(VerticalCrs.without(crs));
        double unit = Crs.heightUnit(crs);
        if (arguments.has(Z_FACTOR)) {
            double given = assumed * arguments.get(Z_FACTOR);
            if (differ(unit, assumed) && differ(unit, given)) {
                job.warn(
                        "zFactor %s overrides the declared vertical unit, %s, which would be zFactor %.6f.",
                        arguments.get(Z_FACTOR), LengthUnit.nameOf(unit), unit / assumed);
            }
            return given;
        }
        if (differ(unit, assumed)) {
            job.note("Heights are in the declared vertical unit, %s.", LengthUnit.nameOf(unit));
        } else if (assumed != 1 && VerticalCrs.of(crs).isEmpty()) {
            job.note(
                    "Heights are taken to be in the unit of the CRS, %.4f m. If they are metres, give zFactor %.6f.",
                    assumed, 1 / assumed);
        }
        return unit;
    }

    /** By more than the rounding of a typed factor, such as 3.28. */
    private static boolean differ(double unit, double other) {
        return Math.abs(unit / other - 1) > 1e-3;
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
