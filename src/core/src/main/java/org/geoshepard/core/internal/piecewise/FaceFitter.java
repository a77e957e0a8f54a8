package org.geoshepard.core.internal.piecewise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.SectorSearch;

/** Fits faces, whatever samples they have. One per thread. */
final class FaceFitter {
    /**
     * A fit that must reach a barrier is compressed beyond this many times the range of its samples above and below them. A
     * few samples close together then cannot tilt a whole block, while a plane is left as it is.
     */
    private static final double FREE_RANGES = 2;

    /** The samples that a face takes from beyond the faults if its block has none. */
    private static final int FOREIGN_SAMPLES = 48;

    /** The residuals of fewer samples say little about their noise. */
    private static final int MIN_SAMPLES_FOR_NOISE = 12;

    /** With a smaller {@linkplain NodeModel#relativeNugget nugget}, a fit stays close to its samples whatever the nodes. A judgement. */
    private static final double MIN_NUGGET = 0.1;

    /** Nodes that agree with twelve noisy samples of a plane raise their residuals by more in about one fit of 250. */
    private static final double MAX_RESIDUAL_IN_NOISE = 2;

    private final NodedSamples noded;
    private final SamplePropagation propagation;
    private final NodeModel model;
    private final RadialFitter fitter;
    private final SectorSearch search;
    private final Scratch scratch = new Scratch();

    FaceFitter(NodedSamples noded, SamplePropagation propagation, NodeModel model, ShapeChanges changes) {
        this.noded = noded;
        this.propagation = propagation;
        this.model = model;
        this.fitter = new RadialFitter(noded.samples(), Trend.PLANE, changes);
        this.search = new SectorSearch(noded.samples(), FOREIGN_SAMPLES, 2);
    }

    ScalarField fit(FacePlan face) {
        int[] own = face.plan().indices();
        if (own.length < SamplePropagation.MIN_SAMPLES || noded.areMostlyNodes(own)) {
            int[] propagated = propagation.samplesOf(face);
            int[] samples = propagated.length > 0
                    ? propagated
                    : search.within(Box.at(face.face().middle()), Double.POSITIVE_INFINITY, sample -> true);
            return limited(
                    OrdinaryKriging.of(noded.samples(), samples, face.face().viewpoints(), model), samples);
        }
        if (Arrays.stream(own).anyMatch(noded::isNode)) {
            return limited(throughNodes(own, face), own);
        }
        ScalarField fit = face.plan().fitWith(fitter);
        return face.isCut() ? limited(fit, own) : fit;
    }

    /**
     * The smoothing was chosen on ground without the lines. Where that is flat it is very large, and a ditch would drag the whole fit
     * down. So if the nodes move the fit off the samples by more than their noise, it is replaced by a rougher one (the discrepancy principle).
     */
    private ScalarField throughNodes(int[] members, FacePlan face) {
        ScalarField fit = radialFitTo(members, face);
        int[] measured =
                Arrays.stream(members).filter(sample -> !noded.isNode(sample)).toArray();
        if (measured.length < MIN_SAMPLES_FOR_NOISE || model.relativeNugget(1) < MIN_NUGGET) {
            return fit;
        }

        double noise = rmsResidual(radialFitTo(measured, face), measured);
        double residual = rmsResidual(fit, measured);
        if (residual <= MAX_RESIDUAL_IN_NOISE * noise) {
            return fit;
        }
        double maxNugget = Math.pow(noise / residual, 2);
        return OrdinaryKriging.of(noded.samples(), members, face.face().viewpoints(), model.gap(), sample -> {
            double nugget = model.relativeNugget(noded.samples().columns().weight(sample));
            return noded.isNode(sample) ? nugget : Math.min(nugget, maxNugget);
        });
    }

    private ScalarField radialFitTo(int[] members, FacePlan face) {
        fitter.load(members);
        return fitter.fit(model.radial(), face.plan().ellipse());
    }

    private double rmsResidual(ScalarField fit, int[] members) {
        Points positions = new Points(members.length);
        Arrays.stream(members)
                .forEach(sample -> positions.add(noded.samples().points().get(sample)));
        double[] values = new double[members.length];
        fit.evaluate(positions, values, scratch);
        return Math.sqrt(IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(values[i] - noded.samples().value(members[i]), 2))
                .average()
                .orElseThrow());
    }

    private ScalarField limited(ScalarField fit, int[] samples) {
        DoubleSummaryStatistics values =
                Arrays.stream(samples).mapToDouble(noded.samples()::value).summaryStatistics();
        double range = values.getMax() - values.getMin();
        return range > 0
                ? new SoftClampedField(
                        fit, values.getMin() - FREE_RANGES * range, values.getMax() + FREE_RANGES * range, range)
                : fit;
    }
}
