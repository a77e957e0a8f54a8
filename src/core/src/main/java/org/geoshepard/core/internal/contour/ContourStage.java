package org.geoshepard.core.internal.contour;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Multiquadric;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.Contours;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

/**
 * Keeps a surface within the intervals of its contours. It fits the spline, adds heights between the lines as {@link
 * Infill}, and fits those with the lines and the spot heights.
 *
 * @param intervals empty to do so wherever most samples come from contour lines
 */
public record ContourStage(Optional<Boolean> intervals) implements Stage {
    private static final String OPTION = "intervals";

    /** The second fit takes about this many samples along the lines, within the limits below. A judgement of time. */
    private static final double SAMPLES_ALONG_LINES = 20_000;

    /** In steps of the first fit. With 1, twice as many cells beside the lines are on the wrong side of their level. */
    private static final double MIN_SPACING = 0.5;

    /** That leaves about two estimates across a band of typical width. */
    private static final double MAX_SPACING = 2;

    /** A power of 2.5 has the same RMSE, and rings more beside cliffs. */
    private static final Multiquadric KERNEL = new Multiquadric(1.5);

    /** The radius within which the kernel is parabolic, in spacings. */
    private static final double CORE_RADIUS = 0.5;

    /** Just enough for contours that touch or cross. */
    private static final double NUGGET = 0.003;

    /** In intervals, and the share of the samples on contours that the spline may miss by that. Judgements: with errors of 0.3 intervals it missed 1 to 2 % on three maps, 6 to 12 % on a sea cliff, and 28 % beside a better survey. */
    private static final double MAX_DEPARTURE = 0.25;

    private static final double MAX_SHARE_DEPARTED = 0.05;

    /** Reads the options of this stage. Those that are omitted are chosen from the data if the method is {@code auto}. */
    public static ContourStage of(Options options, boolean isAuto) {
        Optional<Boolean> intervals = options.flag(OPTION);
        if (intervals.orElse(false) && !options.flag("contours").orElse(isAuto)) {
            throw new BadInputException(
                    "The option intervals=true needs contours=true. Add that, or leave out intervals.");
        }
        // The second fit passes through the contours, which would undo a smoothing that the user asks for.
        boolean isChosen = isAuto
                && options.number("smoothing", value -> value >= 0, "0 or more").orElse(0) == 0;
        return new ContourStage(isChosen ? intervals : intervals.or(() -> Optional.of(false)));
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        if (!appliesTo(problem, inner)) {
            return inner.fit(problem, job);
        }
        ContourLines contours = ContourLines.of(problem, job.part(0, 0.02));
        FitProblem mended = withMendedFaults(problem, job.part(0.02, 0.02));
        List<List<Neighbour>> neighbours =
                Neighbour.allOf(contours, mended.constraints().faults(), job.part(0.02, 0.05));
        Orientations orientations = new Orientations(contours, neighbours);
        if (orientations.usualInterval() == 0) {
            return inner.fit(problem, job.part(0.05, 1));
        }
        MislabelledContours.report(contours, neighbours, orientations.usualInterval(), job);
        Solver.Fitted spline = inner.fit(problem, job.part(0.05, 0.45));
        if (intervals.isEmpty() && areOverruled(contours, orientations.usualInterval(), problem, spline.field())) {
            job.note(
                    "The surface is not kept between the levels of the contours, as their stated errors let it depart from them."
                            + " The method auto:intervals=true takes them as exact.");
            return spline;
        }

        Job filling = job.part("Interpolating between contours", 0.45, 1);
        double spacing = spacingFor(contours);
        IndexedSamples samples =
                Infill.of(contours, orientations, mended, spline.field(), spacing, filling.part(0, 0.4));
        ScalarField field = inner.blend(
                FitProblem.of(samples, mended.constraints().with(Contours.NONE), filling.part(0.4, 0.45)),
                new RadialModel(KERNEL, 1 / (CORE_RADIUS * spacing), NUGGET, 1),
                filling.part(0.45, 1).quiet());
        job.note(
                "Interpolated between the contours, whose usual interval is %s.",
                Options.format(RadialModel.rounded(orientations.usualInterval())));
        // Far beyond the last estimate the fit would continue its slope indefinitely.
        DoubleSummaryStatistics range = samples.statistics().extremes();
        double margin = orientations.usualInterval() / 4;
        return spline.with(
                new SoftClampedField(field, range.getMin() - margin, range.getMax() + margin, margin),
                ":" + OPTION + "=true");
    }

    /**
     * Whether the spline leaves the contours by much, within their stated errors: for better samples, or as they are
     * too poor. A second fit through them would undo that.
     */
    private static boolean areOverruled(
            ContourLines contours, double interval, FitProblem problem, ScalarField spline) {
        IndexedSamples samples = problem.samples();
        int[] onContours = IntStream.range(0, problem.spacing().size())
                .map(problem.spacing()::sample)
                .filter(sample -> contours.indexOf(samples.value(sample)) >= 0)
                .toArray();
        double limit = MAX_DEPARTURE * interval;
        long departed = Arrays.stream(onContours)
                .filter(sample -> 2 * samples.columns().error(sample) > limit)
                .filter(sample ->
                        Math.abs(spline.jetAt(samples.points().get(sample)).value() - samples.value(sample)) > limit)
                .count();
        return departed > MAX_SHARE_DEPARTED * onContours.length;
    }

    /** With the faults as the fits see them: joined at near misses, and continued past the edge of the survey.
     * The second fit could not continue them itself, as the estimates surround their ends.
     */
    private static FitProblem withMendedFaults(FitProblem problem, Job job) {
        Constraints given = problem.constraints();
        if (given.faults().isEmpty()) {
            return problem;
        }
        IndexedLines faults = Barriers.of(problem, job.quiet()).faults().lines();
        return problem.with(new Constraints(
                given.contours(), given.breaklines(), faults, given.centerlines(), given.streams(), given.water()));
    }

    private static double spacingFor(ContourLines contours) {
        double steps = contours.length() / SAMPLES_ALONG_LINES / contours.step;
        return RadialModel.rounded(contours.step * Math.max(MIN_SPACING, Math.min(MAX_SPACING, steps)));
    }

    private boolean appliesTo(FitProblem problem, RadialSolver inner) {
        Contours contours = problem.constraints().contours();

        if (intervals.isEmpty()) {
            return !contours.lines().isEmpty()
                    && problem.samples().metric().dimension() == 2
                    && inner.isOnContours(problem);
        }
        if (intervals.get()
                && (!contours.areGiven() || problem.samples().metric().dimension() == 3)) {
            throw new BadInputException(
                    "The option intervals=true needs contours as lines, in the plane or on the sphere. Give such lines, or leave it out.");
        }
        if (intervals.get() && !inner.isOnContours(problem)) {
            throw new BadInputException(
                    "Most samples are not on contours, so the option intervals=true needs contours=true. Add that, or leave out intervals.");
        }
        return intervals.get();
    }
}
