package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.zone.ZoneCells;

/**
 * The expected error of the mean of a surface over a block: the double sum of the covariance of its errors, as in block
 * kriging (Journel and Huijbregts, 1978). One per thread.
 *
 * <p>The errors have the standard deviations of an {@link ErrorModel}, and the non-stationary Gaussian correlation of Paciorek
 * and Schervish (2006). Its integral range, which is the area that counts as one independent error, follows the samples: it is
 * about the area per sample among them, and grows with the square of the distance from them. So noise averages out as the
 * samples in a block grow in number, while the error across a void does not.
 */
public final class BlockError {
    private static final int NEIGHBOURS = 4;

    /**
     * The integral range is the mean squared distance to the {@link #NEIGHBOURS}, plus this multiple of that to the nearest.
     * On simulated fields from pure noise to twice differentiable, sampled at random and in clusters, the best range varied so little
     * that the errors of means over a hundred samples were within a fifth of those predicted.
     */
    private static final double VOID_WEIGHT = 2;

    /** Beyond this exponent a correlation is negligible. */
    private static final double MAX_EXPONENT = 12;

    private final ErrorModel model;
    private final NearestNeighbours nearest;

    public BlockError(ErrorModel model, IndexedSamples samples) {
        this.model = model;
        this.nearest = new NearestNeighbours(samples, NEIGHBOURS);
    }

    public double over(ZoneCells cells) {
        Points centres = cells.centres();
        double[] areas = cells.areas();
        int count = centres.size;
        double total = Arrays.stream(areas).sum();
        double[] amplitudes = new double[count];
        double[] ranges = new double[count];
        model.evaluate(centres, amplitudes);
        double variance = 0;
        for (int i = 0; i < count; i++) {
            Vector centre = centres.get(i);
            double range = integralRangeAt(centre) / model.efficiencyAt(centre, amplitudes[i]);
            amplitudes[i] *= areas[i] / total * Math.sqrt(range);
            // Averaging over a cell widens the correlation by the area of the cell.
            ranges[i] = range + areas[i];
            variance += amplitudes[i] * amplitudes[i] / ranges[i];
            for (int j = 0; j < i; j++) {
                double meanRange = (ranges[i] + ranges[j]) / 2;
                double exponent = Math.PI * centres.squaredDistance(j, centre) / meanRange;
                variance += exponent < MAX_EXPONENT
                        ? 2 * amplitudes[i] * amplitudes[j] / meanRange * Math.exp(-exponent)
                        : 0;
            }
        }
        return Math.sqrt(variance);
    }

    private double integralRangeAt(Vector position) {
        nearest.find(position);
        double range = VOID_WEIGHT * nearest.distance(0) * nearest.distance(0);
        for (int rank = 0; rank < nearest.size(); rank++) {
            range += nearest.distance(rank) * nearest.distance(rank) / nearest.size();
        }
        return range;
    }
}
