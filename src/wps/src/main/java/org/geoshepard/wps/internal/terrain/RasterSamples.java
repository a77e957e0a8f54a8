package org.geoshepard.wps.internal.terrain;

import java.util.Locale;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;

/** Takes the cells of a raster as samples at their centres. */
public final class RasterSamples {
    /** The cells of a DEM are its data, so by default none is smoothed away. */
    private static final String EXACT = "auto:smoothing=0";

    public static final String METHOD = "Any method for samples, such as auto or idw, with its options. Default: "
            + EXACT + ", which passes through every cell.";

    private RasterSamples() {}

    public static Method method(@Nullable String text) {
        return Method.parse(text == null || text.isBlank() ? EXACT : text);
    }

    /** From those of the raster's cells that have a value in {@code cells}. */
    public static SampleLayer of(InputRaster raster, Grid cells, Job job) {
        long count = IntStream.range(0, cells.cells().length)
                .filter(cell -> cells.cells()[cell] != Grid.NO_DATA)
                .count();
        job.claim(
                MemoryEstimates.SAMPLE * count,
                String.format(Locale.ROOT, "the %,d cells of %s to fit", count, raster.input()));
        if (!(raster.crs() instanceof ProjectedCRS)) {
            // Measuring the cells reports a missing CRS, and refuses degrees that run past the poles.
            raster.sizes(job);
        }
        WorkingCrs ground = WorkingCrs.under(raster.extent(), null);
        return new SampleLayer(cells.samples(ground.space(), ground.from(raster.crs()), job), ground, raster.extent());
    }
}
