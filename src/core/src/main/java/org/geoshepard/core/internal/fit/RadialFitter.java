package org.geoshepard.core.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.function.ConvexCombination;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * Fits a {@link RadialModel} to sets of samples, with a linear trend by default. One per thread.
 *
 * <p>With anisotropy, it fits an isotropic kernel and anisotropic ones in several directions, and averages the fits by
 * a softmax of their log-likelihoods. The average is more accurate than the maximum-likelihood fit, and changes
 * gradually from one patch to the next.
 */
public final class RadialFitter {

    /** The round-off errors of two stable solvers on one system are taken to be within this factor of each other. */
    public static final double ROUND_OFF_SPREAD = 16;

    /** Each costs a solve. With 2 the mean RMSE is 1.5 % higher, and with 8 it is no lower. */
    private static final int DIRECTIONS = 4;

    /**
     * The softmax temperature. The likelihoods are overconfident, as terrain is not a Gaussian random field. On the six
     * cases that use anisotropy, the mean RMSE is 0.3 % higher at 1 and 0.7 % higher at 10; it is 0.9 % higher with the
     * maximum-likelihood fit alone and 2.7 % higher with equal weights. The package {@code selection} describes these
     * cases.
     */
    private static final double TEMPERATURE = 3;

    /** The largest residual of a fit without smoothing, over the range of its values: about single precision. */
    private static final double TOLERANCE = 1e-7;

    /** Bounds the retries on samples that almost coincide. It allows a kernel 16 million times as narrow. */
    private static final int MAX_SHAPE_DOUBLINGS = 24;

    private final IndexedSamples samples;
    private final RadialSystem system;
    private final ShapeChanges changes;
    private final NuggetSearch nuggets;
    private Frame frame = Frame.CARTESIAN;
    private double tolerance;
    private int[] loaded = new int[0];

    /** The shape parameter with which the last fit succeeded. */
    private double shape;

    /** Shared between fits, as each would otherwise hold a copy. */
    private AnisotropyTransform isotropic = AnisotropyTransform.isotropic(1);

    public RadialFitter(IndexedSamples samples) {
        this(samples, Trend.PLANE);
    }

    /** For trial fits, whose changes of shape are of no interest. */
    public RadialFitter(IndexedSamples samples, Trend trend) {
        this(samples, trend, new ShapeChanges());
    }

    public RadialFitter(IndexedSamples samples, Trend trend, ShapeChanges changes) {
        this.changes = changes;
        this.samples = samples;
        this.nuggets = new NuggetSearch(samples);
        this.system = new RadialSystem(samples, trend);
    }

    /** Sets the samples of the following fits, one or more. */
    public void load(int[] indices) {
        loaded = indices.clone();
        system.load(indices.clone());
        frame = samples.metric().frameAt(samples.points().get(indices[0]));
        tolerance = toleranceFor(samples, indices);
    }

    /** The largest residual that a fit without smoothing may have at these samples. */
    public static double toleranceFor(IndexedSamples samples, int[] indices) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int sample : indices) {
            low = Math.min(low, samples.value(sample));
            high = Math.max(high, samples.value(sample));
        }
        return TOLERANCE * (high - low) + 64 * Math.ulp(Math.max(high, -low));
    }

    /** The round-off error of the last fit, in the unit of the values. */
    public double roundOffError() {
        return system.residual();
    }

    /** The largest leave-one-out error among the scored samples, with an isotropic kernel. */
    public double leaveOneOut(RadialModel model, IntPredicate scored) {
        system.solve(model.kernel(), AnisotropyTransform.isotropic(model.shape()), model.smoothing());
        return system.leaveOneOut(scored);
    }

    /**
     * A quantity at the samples of the last isotropic fit, without its trend and decorrelated. Ordinary least squares
     * on such vectors is generalised least squares on the quantities, and estimates the coefficient of a drift.
     */
    public double[] whitened(IntToDoubleFunction quantity) {
        return system.whitened(quantity);
    }

    public ScalarField fit(RadialModel model) {
        return fit(model, Optional.empty());
    }

    /** The fit of a model. An ellipse takes the place of its anisotropy. */
    public ScalarField fit(RadialModel model, Optional<Ellipse> ellipse) {
        DoubleFunction<AnisotropyTransform> transforms =
                ellipse.isPresent() ? ellipse.get()::transform : this::isotropic;
        ScalarField fit = fitWith(model, transforms);
        boolean isAveraged = model.anisotropy() != 1 && ellipse.isEmpty();
        if (!model.variesNugget()) {
            return isAveraged ? withAnisotropic(fit, system.logLikelihood(), model) : fit;
        }
        double logLikelihood = system.logLikelihood();
        double factor = nuggets.factorFor(
                model.adaptation().nugget(),
                loaded,
                outcomeOf(fit),
                tried -> outcomeOf(system.solve(model.kernel(), transforms.apply(shape), tried * model.smoothing())));
        RadialModel local = model.withSmoothing(factor * model.smoothing());
        if (factor != 1) {
            fit = fitWith(local, transforms);
            logLikelihood = system.logLikelihood();
        }
        return isAveraged ? withAnisotropic(fit, logLikelihood, local) : fit;
    }

    /** The fit with the model's anisotropy and adaptation ignored. It is linear in the values. */
    public NodalFunction fitIsotropic(RadialModel model) {
        return fitWith(model, this::isotropic);
    }

    private AnisotropyTransform isotropic(double factor) {
        if (isotropic.rowX().x() != factor) {
            isotropic = AnisotropyTransform.isotropic(factor);
        }
        return isotropic;
    }

    /** Likelihoods are comparable only among solves that kept every equation. */
    private NuggetSearch.Outcome outcomeOf(ScalarField fit) {
        return new NuggetSearch.Outcome(fit, system.hasFullRank() ? system.logLikelihood() : Double.NaN);
    }

    private NodalFunction fitWith(RadialModel model, DoubleFunction<AnisotropyTransform> transforms) {
        shape = model.shape();
        NodalFunction fit = system.solve(model.kernel(), transforms.apply(shape), model.smoothing());
        // If the system is too ill-conditioned to interpolate, a larger shape parameter makes the kernel less flat.
        for (int i = 0; i < MAX_SHAPE_DOUBLINGS && model.smoothing() == 0 && system.residual() > tolerance; i++) {
            shape *= 2;
            fit = system.solve(model.kernel(), transforms.apply(shape), 0);
        }
        if (!Double.isFinite(system.residual())) {
            changes.overflow();
        } else if (shape != model.shape()) {
            changes.add(system.residual() <= tolerance);
        }
        return fit;
    }

    private ScalarField withAnisotropic(ScalarField isotropicFit, double logLikelihood, RadialModel model) {
        List<ScalarField> fits = new ArrayList<>(List.of(isotropicFit));
        double[] logLikelihoods = new double[DIRECTIONS + 1];
        logLikelihoods[0] = logLikelihood;
        for (AnisotropyTransform transform : anisotropicTransforms(model.withShape(shape), frame)) {
            fits.add(system.solve(model.kernel(), transform, model.smoothing()));
            boolean failsToInterpolate = model.smoothing() == 0 && system.residual() > tolerance;
            logLikelihoods[fits.size() - 1] = failsToInterpolate ? Double.NEGATIVE_INFINITY : system.logLikelihood();
        }
        return new ConvexCombination(fits, softmax(logLikelihoods));
    }

    /** The transforms of the kernels that are fitted besides the isotropic one. */
    public static List<AnisotropyTransform> anisotropicTransforms(RadialModel model, Frame frame) {
        return IntStream.rangeClosed(1, model.anisotropy() == 1 ? 0 : DIRECTIONS)
                .mapToObj(k -> AnisotropyTransform.anisotropic(
                        model.shape(), frame, Math.PI * k / DIRECTIONS, model.anisotropy()))
                .toList();
    }

    /** Softmax weights, at {@link #TEMPERATURE}. */
    public static double[] softmax(double[] logLikelihoods) {
        double max = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] likelihoods = Arrays.stream(logLikelihoods)
                .map(each -> Math.exp((each - max) / TEMPERATURE))
                .toArray();
        double total = Arrays.stream(likelihoods).sum();
        return Arrays.stream(likelihoods).map(each -> each / total).toArray();
    }
}
