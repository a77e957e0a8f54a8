package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SystematicSearch;

/**
 * Steers fits between profiles or cross-sections. It finds the direction in which the values carry on from one profile to
 * the next, and the samples that lie that way. One per thread.
 *
 * <p>The constants here and in {@link DirectionalVariogram} were measured on 11 to 17 surveys: river sections, and profiles cut from DEMs.
 */
public final class Steering {

    /** An ellipse, and the samples of the fit that takes it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Steered(Ellipse ellipse, int[] indices) {}

    /** The variogram takes samples up to this many spacings from the centre. The mean RMSE is 3 % higher with 1.5, and 1.5 % with 3. */
    private static final double RADIUS = 2.2;

    /** It reaches at least this many spacings beyond the nearest sample, and so across a gap that is wider than usual. */
    private static final double BEYOND_NEAREST = 1.5;

    /** The cost of the variogram grows with the square of its samples. With 250 the RMSE of river sections is 1 % lower. */
    private static final int MAX_SAMPLES = 120;

    /**
     * The share of the slope that is removed first. The ground changes least along the contours of a bank or a dune, but
     * a hillside may have gullies down it. The mean RMSE is about 5 % higher with 0, and 1 % with 1.
     */
    private static final double DETRENDING = 0.7;

    private final IndexedSamples samples;
    private final double spacing;
    private final int added;
    private final SystematicSearch search;
    private final NearestNeighbours nearest;

    /** For profiles that are a distance apart, and fits that may take so many further samples. */
    public Steering(IndexedSamples samples, double spacing, int added) {
        this.samples = samples;
        this.spacing = spacing;
        this.added = added;
        this.search = new SystematicSearch(samples);
        this.nearest = new NearestNeighbours(samples, 1);
    }

    /** Steers the fit around a position. It keeps its {@code own} samples, and gains the nearest {@code eligible} ones by the ellipse. */
    public Steered at(Vector position, int[] own, IntPredicate eligible) {
        Vector centre = samples.metric().project(position);
        nearest.find(centre);
        double radius = Math.max(RADIUS * spacing, nearest.distance(0) + BEYOND_NEAREST * spacing);
        int[] around = Arrays.stream(search.within(centre, radius, MAX_SAMPLES))
                .filter(eligible)
                .toArray();
        Ellipse ellipse = ellipseOf(around, centre);
        double[] distances = Arrays.stream(around)
                .mapToDouble(
                        sample -> ellipse.lengthOf(samples.points().get(sample).minus(centre)))
                .toArray();
        IntStream closest = IntStream.range(0, around.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(added)
                .mapToInt(i -> around[i]);
        return new Steered(
                ellipse,
                IntStream.concat(Arrays.stream(own), closest).distinct().toArray());
    }

    private Ellipse ellipseOf(int[] members, Vector centre) {
        Frame frame = samples.metric().frameAt(centre);
        double[] east = centred(
                members, sample -> samples.points().get(sample).minus(centre).dot(frame.east()));
        double[] north = centred(
                members, sample -> samples.points().get(sample).minus(centre).dot(frame.north()));
        double[] values = centred(members, samples::value);
        detrend(east, north, values);
        double[] weights = Arrays.stream(members)
                .mapToDouble(sample -> Math.min(1, samples.columns().weight(sample)))
                .toArray();
        DirectionalVariogram variogram = new DirectionalVariogram(spacing);
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < i; j++) {
                variogram.add(east[i] - east[j], north[i] - north[j], values[i] - values[j], weights[i] * weights[j]);
            }
        }

        return variogram.ellipseIn(frame);
    }

    private static double[] centred(int[] members, IntToDoubleFunction quantity) {
        double[] values = Arrays.stream(members).mapToDouble(quantity).toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** Subtracts part of the least-squares plane. A small ridge keeps it level across samples on one line. */
    private void detrend(double[] x, double[] y, double[] z) {
        double ridge = 1e-6 * spacing * spacing;
        double xx = dot(x, x) + ridge;
        double yy = dot(y, y) + ridge;
        double xy = dot(x, y);
        double factor = DETRENDING / (xx * yy - xy * xy);
        double byX = factor * (yy * dot(x, z) - xy * dot(y, z));
        double byY = factor * (xx * dot(y, z) - xy * dot(x, z));
        Arrays.setAll(z, i -> z[i] - byX * x[i] - byY * y[i]);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
