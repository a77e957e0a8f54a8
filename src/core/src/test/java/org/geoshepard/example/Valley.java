package org.geoshepard.example;

import java.util.Random;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.StreamLink;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;

/** Interpolates spot heights in a valley that descends to the south, and traces its stream. */
public final class Valley {
    private Valley() {}

    public static void main(String[] args) {
        Job job = Job.unmonitored();

        // 500 spot heights on a square kilometre, in metres.
        Samples.Builder samples = Samples.in(Space.PLANE);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double x = random.nextDouble(1000);
            double y = random.nextDouble(1000);
            samples.add(x, y, 100 + 0.02 * y + 0.1 * Math.hypot(x - 505, 50));
        }

        Surface surface = Method.parse("auto").fit(samples.build(job), job);
        System.out.println("Height at (505, 500): " + Math.round(surface.valueAt(505, 500)) + " m");

        // 100 x 100 cells of 10 m, from the north-west corner (0, 1000). Both units are 1 metre.
        GridSpec spec = new GridSpec(0, 1000, 10, 10, 100, 100);
        Grid heights = Grid.of(surface, spec, Locator.IDENTITY, job);
        Dem dem = new Dem(heights, CellSizes.onMap(spec, 1), 1);

        // A stream starts where 100,000 square metres drain through a cell.
        for (StreamLink link : Drainage.of(dem, job).streams(100_000, job)) {
            System.out.println("Stream to " + link.line().getEndPoint() + ": " + Math.round(link.length()) + " m");
        }
    }
}
