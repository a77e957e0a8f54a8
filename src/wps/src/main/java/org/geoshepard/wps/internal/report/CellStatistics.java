package org.geoshepard.wps.internal.report;

import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferInt;
import java.io.Serializable;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * The range of a result over all its bands.
 *
 * @param min NaN if no cell has a value, as is {@code max}
 */
public record CellStatistics(float min, float max, long cellsWithValue, long noDataCells) implements Serializable {
    private static final CellStatistics NONE = new CellStatistics(Float.NaN, Float.NaN, 0, 0);

    /** For a coverage that a process has made. */
    public static CellStatistics of(GridCoverage2D result) {
        DataBuffer bands = result.getRenderedImage().getTile(0, 0).getDataBuffer();
        CellStatistics statistics = NONE;
        for (int band = 0; band < bands.getNumBanks(); band++) {
            statistics = statistics.merge(
                    bands instanceof DataBufferFloat floats
                            ? of(floats.getData(band))
                            : of(((DataBufferInt) bands).getData(band)));
        }
        return statistics;
    }

    private static CellStatistics of(float[] cells) {
        float min = Float.POSITIVE_INFINITY;
        float max = Float.NEGATIVE_INFINITY;
        int valid = 0;
        for (float cell : cells) {
            if (cell != Grid.NO_DATA) {
                min = cell < min ? cell : min;
                max = cell > max ? cell : max;
                valid++;
            }
        }
        return new CellStatistics(min, max, valid, cells.length - valid);
    }

    private static CellStatistics of(int[] cells) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        int valid = 0;
        for (int cell : cells) {
            if (cell != IntGrid.NO_DATA) {
                min = Math.min(min, cell);
                max = Math.max(max, cell);
                valid++;
            }
        }
        return new CellStatistics(min, max, valid, cells.length - valid);
    }

    /** The statistics of these cells and others together. */
    private CellStatistics merge(CellStatistics other) {
        long missing = noDataCells + other.noDataCells;
        if (other.cellsWithValue == 0) {
            return new CellStatistics(min, max, cellsWithValue, missing);
        }
        return cellsWithValue == 0
                ? new CellStatistics(other.min, other.max, other.cellsWithValue, missing)
                : new CellStatistics(
                        Math.min(min, other.min),
                        Math.max(max, other.max),
                        cellsWithValue + other.cellsWithValue,
                        missing);
    }
}
