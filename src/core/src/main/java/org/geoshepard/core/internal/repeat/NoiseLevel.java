package org.geoshepard.core.internal.repeat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.LineOfSight;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * Relates the smoothing of a model to an error in the unit of the values. As in kriging, the kernel times a scale is
 * the generalised covariance of the field, and the smoothing times that scale is the variance of the noise at a sample
 * of weight 1. The scale is estimated by restricted maximum likelihood, in neighbourhoods all over the survey. None
 * reaches across a breakline or a fault.
 */
final class NoiseLevel {
    private static final int NEIGHBOURHOODS = 200;

    /** The nearest samples in a neighbourhood and those in each sector, as in the choice of the kernel. */
    private static final int NEIGHBOURS = 24;

    private static final int PER_SECTOR = 2;

    /** Poorer samples are left out, as a model that fails to smooth them would take their noise for the field. */
    private static final double MIN_WEIGHT = 0.1;

    /** The largest nugget of the search for a model, in changes of the kernel across a gap. Each fit is then a plane. */
    private static final double MAX_NUGGET = 1000;

    private final double gap;
    private final List<int[]> neighbourhoods;

    NoiseLevel(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        Spacing spacing = problem.spacing();
        int[][] found = new int[Math.min(NEIGHBOURHOODS, spacing.size())][];
        job.forEachWith(found.length, () -> {
            SectorSearch search = new SectorSearch(samples, NEIGHBOURS, PER_SECTOR);
            LineOfSight faults = new LineOfSight(problem.constraints().faults(), samples.metric());
            LineOfSight breaklines = new LineOfSight(problem.constraints().breaklines(), samples.metric());
            return i -> {
                int probe = i * spacing.size() / found.length;
                Vector centre = samples.points().get(spacing.sample(probe));
                found[i] = search.of(
                        Box.at(centre),
                        spacing.gap(probe),
                        sample -> samples.columns().weight(sample) >= MIN_WEIGHT
                                && !faults.isBlocked(centre, samples.points().get(sample))
                                && !breaklines.isBlocked(
                                        centre, samples.points().get(sample)));
            };
        });
        this.gap = spacing.typicalGap();
        this.neighbourhoods =
                Arrays.stream(found).filter(members -> members.length > 0).toList();
    }

    /** The standard error that a model ascribes to a sample of weight 1, in the median neighbourhood. */
    double errorUnder(RadialModel model, IndexedSamples samples, Job job) {
        double[] scales = scalesOf(model, samples, job).sorted().toArray();
        return scales.length == 0 ? 0 : Math.sqrt(model.smoothing() * scales[scales.length / 2]);
    }

    /** The smoothing for a standard error, at the mean scale of the field under a model. Rough ground decides that mean. */
    double smoothingFor(double error, RadialModel model, IndexedSamples samples, Job job) {
        double scale = scalesOf(model, samples, job).average().orElse(0);
        double[] kernels = {0, Math.pow(model.shape() * gap, 2)};
        model.kernel().apply(kernels, kernels.length);
        double limit = MAX_NUGGET * Math.max(1, Math.abs(kernels[1] - kernels[0]));
        return error == 0 ? 0 : RadialModel.rounded(Math.min(limit, error * error / scale));
    }

    private DoubleStream scalesOf(RadialModel model, IndexedSamples samples, Job job) {
        double[] scales = new double[neighbourhoods.size()];
        job.forEachWith(scales.length, () -> {
            RadialFitter fitter = new RadialFitter(samples);
            return i -> {
                fitter.load(neighbourhoods.get(i));
                fitter.fitIsotropic(model);
                scales[i] = Arrays.stream(fitter.whitened(samples::value))
                        .map(each -> each * each)
                        .average()
                        .orElse(Double.NaN);
            };
        });
        return Arrays.stream(scales).filter(Double::isFinite);
    }
}
