package org.geoshepard.core.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.function.ConvexCombination;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * Fits a {@link RadialModel} to sets of samples, with a plane unless told otherwise. One per thread.
 *
 * <p>With anisotropy, it fits a round kernel and kernels drawn out along several headings, and averages the fits by how
 * well each explains the samples. The average is more accurate than the likeliest fit, and changes gently from one patch
 * to the next.
 */
public final class RadialFitter {

    /** The round-off errors of two stable solvers on one system are taken to be within this factor of each other. */
    public static final double ROUND_OFF_SPREAD = 16;

    private static final int HEADINGS = 4;

    /** Softens the likelihoods, which are too sure of themselves as terrain is no Gaussian field. */
    private static final double TEMPERATURE = 3;

    /** By how much a fit without smoothing may miss a sample, as a share of the range of their values. */
    private static final double TOLERANCE = 1e-7;

    private static final int MOST_SHARPENINGS = 24;

    private final IndexedSamples cloud;
    private final RadialSystem system;
    private Frame frame = Frame.CARTESIAN;
    private double tolerance;

    /** The shape with which the last round fit succeeded. */
    private double shape;

    /** Kept from fit to fit, as each would otherwise hold a copy. */
    private AnisotropyTransform uniform = AnisotropyTransform.uniform(1);

    public RadialFitter(IndexedSamples cloud) {
        this(cloud, Trend.PLANE);
    }

    public RadialFitter(IndexedSamples cloud, Trend trend) {
        this.cloud = cloud;
        this.system = new RadialSystem(cloud, trend);
    }

    /** Sets the samples of the following fits, one or more. */
    public void load(int[] samples) {
        system.load(samples.clone());
        frame = cloud.metric().frameAt(cloud.points().get(samples[0]));
        tolerance = toleranceFor(cloud, samples);
    }

    /** By how much a fit without smoothing may miss one of these samples. */
    public static double toleranceFor(IndexedSamples cloud, int[] samples) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int sample : samples) {
            low = Math.min(low, cloud.value(sample));
            high = Math.max(high, cloud.value(sample));
        }
        return TOLERANCE * (high - low) + 64 * Math.ulp(Math.max(high, -low));
    }

    /** How far rounding has moved the last fit, in the unit of the values. */
    public double roundingError() {
        return system.defect();
    }

    /** The greatest error in predicting one of the judged samples from all the others, with a round kernel. */
    public double leaveOneOut(RadialModel model, IntPredicate judged) {
        system.solve(model.kernel(), AnisotropyTransform.uniform(model.shape()), model.smoothing());
        return system.leaveOneOut(judged);
    }

    public ScalarField fit(RadialModel model) {
        ScalarField round = fitRound(model);
        return model.anisotropy() == 1 ? round : withElongated(round, model);
    }

    /** The fit without anisotropy. */
    public NodalFunction fitRound(RadialModel model) {
        shape = model.shape();
        if (uniform.rowX().x() != shape) {
            uniform = AnisotropyTransform.uniform(shape);
        }
        NodalFunction round = system.solve(model.kernel(), uniform, model.smoothing());
        // A fit that must pass through samples too close for so flat a kernel gets a sharper one.
        for (int i = 0; i < MOST_SHARPENINGS && model.smoothing() == 0 && system.defect() > tolerance; i++) {
            shape *= 2;
            round = system.solve(model.kernel(), AnisotropyTransform.uniform(shape), 0);
        }
        return round;
    }

    private ScalarField withElongated(ScalarField round, RadialModel model) {
        List<ScalarField> fits = new ArrayList<>(List.of(round));
        double[] logLikelihoods = new double[HEADINGS + 1];
        logLikelihoods[0] = system.logLikelihood();
        for (AnisotropyTransform scaling : elongations(model.withShape(shape), frame)) {
            fits.add(system.solve(model.kernel(), scaling, model.smoothing()));
            boolean missesSamples = model.smoothing() == 0 && system.defect() > tolerance;
            logLikelihoods[fits.size() - 1] = missesSamples ? Double.NEGATIVE_INFINITY : system.logLikelihood();
        }
        return new ConvexCombination(fits, sharesBy(logLikelihoods));
    }

    /** The kernels that are fitted besides the round one. */
    public static List<AnisotropyTransform> elongations(RadialModel model, Frame frame) {
        return IntStream.rangeClosed(1, model.anisotropy() == 1 ? 0 : HEADINGS)
                .mapToObj(k ->
                        AnisotropyTransform.elongated(model.shape(), frame, Math.PI * k / HEADINGS, model.anisotropy()))
                .toList();
    }

    /** The say of each fit in the average. */
    public static double[] sharesBy(double[] logLikelihoods) {
        double best = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] odds = Arrays.stream(logLikelihoods)
                .map(each -> Math.exp((each - best) / TEMPERATURE))
                .toArray();
        double total = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(each -> each / total).toArray();
    }
}
