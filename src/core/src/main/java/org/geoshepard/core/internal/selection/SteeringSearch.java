package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Adaptation;
import org.geoshepard.core.internal.fit.Nugget;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Steering;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation.Trial;

/**
 * Decides whether the fits between profiles are steered, and selects their kernel. It has trials of its own, whose
 * buffers run from a step along a profile to most of the way to the next. The short ones show the noise, and the long ones what carries
 * across a gap.
 */
public final class SteeringSearch {

    private static final int TRIALS = 400;

    /** The samples that steering adds to a trial. */
    private static final int STEERED_SAMPLES = 48;

    /** The widest buffer, in spacings. The widths are the squares of a uniform variable, so that half are below a quarter of it. */
    private static final double MAX_BUFFER = 0.7;

    /** An error is taken to grow with the root of the distance to the nearest sample, plus this many spacings for the noise. */
    private static final double NOISE_DISTANCE = 0.02;

    /**
     * A trial needs samples this many spacings away at both ends of its ellipse. Without the first or the last section of a
     * river it would extrapolate, which no map between the sections does.
     */
    private static final double MIN_SPAN = 0.25;

    /**
     * Steering must lower the error by this factor. Of twenty surveys along lines, eight gain 7 % or more on the trials, and seven of them gain at their check points. The others gain nothing on the trials, and most would lose at the check points.
     */
    private static final double REQUIRED_RATIO = 0.94;

    private final FitProblem problem;
    private final IndexedSamples samples;
    private final TrialRules rules;
    private final double spacing;
    private final OptionalDouble smoothing;
    private final Adaptation steered;
    private final BufferedCrossValidation validation;

    /** For profiles that are a distance apart. A smoothing that is given is kept fixed. */
    public SteeringSearch(FitProblem problem, double spacing, OptionalDouble smoothing, Job job) {
        this.problem = problem;
        this.samples = problem.samples();
        this.rules = new TrialRules(problem, job);
        this.spacing = spacing;
        this.smoothing = smoothing;
        this.steered = new Adaptation(Nugget.GLOBAL, Adaptation.Edges.ISOTROPIC, spacing);
        this.validation = new BufferedCrossValidation(samples, trials(job));
    }

    /** Whether steering improves on a model. A rough kernel is tried both ways too, as the model was chosen on other trials. */
    public boolean improvesOn(RadialModel model, Job job) {
        RadialModel rough = Candidate.ON_PROFILES.toModel(problem.spacing().typicalGap(), smoothing);
        double[] errors = validation.errors(
                List.of(model, rough.withAnisotropy(2), model.with(steered), rough.with(steered)), job);
        return Math.min(errors[2], errors[3]) < REQUIRED_RATIO * Math.min(errors[0], errors[1]);
    }

    /** The best steered model. */
    public RadialModel run(Job job) {
        return new ModelSearch(validation, problem.spacing().typicalGap(), smoothing, false).run(steered, job);
    }

    private List<Trial> trials(Job job) {

        Spacing probes = problem.spacing();
        Trial[] trials = new Trial[Math.min(TRIALS, probes.size())];
        job.forEachWith(trials.length, () -> {
            SectorSearch sectors = TrialRules.trainingSearch(samples);
            Steering steering = new Steering(samples, spacing, STEERED_SAMPLES);
            return i -> {
                int target = probes.sample((int) ((i + 0.5) * probes.size() / trials.length));
                Vector position = samples.points().get(target);
                double buffer = MAX_BUFFER * spacing * Math.pow(GoldenSequence.at(i), 2);
                IntPredicate isBeyond = sample -> samples.points().squaredDistance(sample, position) > buffer * buffer;
                IntPredicate eligible = isBeyond.and(rules.inSightOf(target));
                Vector centre = rules.offCentre(position, probes.typicalGap());
                trials[i] =
                        trialOf(target, steering.at(centre, sectors.of(Box.at(centre), spacing, eligible), eligible));
            };
        });
        return rules.usable(Arrays.stream(trials).filter(trial -> trial.weight() > 0));
    }

    /** Its weight standardises its error. The long trials would otherwise decide alone, for a smoothing that flattens the profiles. */
    private Trial trialOf(int target, Steering.Steered fit) {
        List<Vector> offsets = Arrays.stream(fit.indices())
                .mapToObj(sample ->
                        samples.points().get(sample).minus(samples.points().get(target)))
                .toList();
        DoubleSummaryStatistics along =
                offsets.stream().mapToDouble(fit.ellipse().axes().east()::dot).summaryStatistics();
        double nearest = offsets.stream().mapToDouble(Vector::length).min().orElse(0);
        double weight = Math.min(along.getMax(), -along.getMin()) < MIN_SPAN * spacing
                ? 0
                : rules.reliabilityOf(target) * Math.pow(nearest / spacing + NOISE_DISTANCE, -0.75);
        return new Trial(target, fit.indices(), weight, Optional.of(fit.ellipse()));
    }
}
