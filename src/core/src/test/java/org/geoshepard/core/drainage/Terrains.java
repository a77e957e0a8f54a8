package org.geoshepard.core.drainage;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;

/** DEMs for tests. */
final class Terrains {

    static final float X = Grid.NO_DATA;
    static final Job JOB = Job.unmonitored();

    private Terrains() {}

    /** Square cells of 10 m. */
    static Dem of(int width, float... cells) {
        return of(new GridSpec(0, 10.0 * cells.length / width, 10, 10, width, cells.length / width), cells);
    }

    static Dem of(GridSpec spec, float[] cells) {
        return new Dem(Grid.wrap(spec, cells), CellSizes.onMap(spec, 1), 1);
    }

    /** From the column and row of each square cell of 10 m. */
    static Dem of(int width, int height, DoubleBinaryOperator field) {
        float[] cells = new float[width * height];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = Grid.cellOf(field.applyAsDouble(cell % width, Math.floorDiv(cell, width)));
        }
        return of(width, cells);
    }

    /** Rough or terraced, above and below 0, with or without NoData, and from one cell to several strips of rows. */
    static Dem random(int seed) {
        Random random = new Random(seed * 7919L);
        int width = 1 + random.nextInt(30);
        int height = 1 + random.nextInt(seed % 5 == 0 ? 150 : 30);
        double noDataFraction = seed % 3 * 0.02;
        double noise = new double[] {0, 2, 30}[random.nextInt(3)];
        boolean isTerraced = seed % 4 != 0;
        float[] cells = new float[width * height];
        for (int cell = 0; cell < cells.length; cell++) {
            double z = 3 * Math.sin(cell % width / 3.0 + seed) * Math.cos(Math.floorDiv(cell, width) / 4.0)
                    + noise * random.nextDouble();
            cells[cell] =
                    cell > 0 && random.nextDouble() < noDataFraction ? X : (float) (isTerraced ? Math.rint(z) : z);
        }
        return of(new GridSpec(1000, 5000, 10, 5 + random.nextInt(3) * 5, width, height), cells);
    }
}
