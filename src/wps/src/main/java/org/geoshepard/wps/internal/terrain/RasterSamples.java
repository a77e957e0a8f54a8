package org.geoshepard.wps.internal.terrain;

import java.util.Locale;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;

/** Converts the cells of a raster to samples at their centres. */
public final class RasterSamples {
    /** The cells of a DEM are its data, so by default none is smoothed. */
    public static final Input<Method> METHOD = SampleInputs.METHOD
            .help(
                    "Any interpolation method, such as auto or idw, with its options. The default passes through every cell.")
            .withDefault("auto:smoothing=0");

    private RasterSamples() {}

    /** The samples are the cells of {@code cells} that have a value. It is aligned with the raster. */
    public static SampleLayer of(InputRaster raster, Grid cells, Job job) {
        long count = IntStream.range(0, cells.cells().length)
                .filter(cell -> cells.cells()[cell] != Grid.NO_DATA)
                .count();
        job.claim(
                MemoryEstimates.SAMPLE * count,
                String.format(Locale.ROOT, "the %,d cells of %s to fit", count, raster.input()));
        raster.checkCoordinates(job);
        WorkingCrs workingCrs = WorkingCrs.forExtent(raster.extent());
        return new SampleLayer(
                        cells.samples(workingCrs.space(), workingCrs.from(raster.crs()), job),
                        workingCrs,
                        raster.extent())
                .asHeightsIn(raster.heightCrs());
    }
}
