package org.geoshepard.core.internal.bound;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.SampleStatistics;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/**
 * Keeps the surface of any method within the options {@code min} and {@code max}.
 *
 * @param min empty to infer it from the samples
 * @param transition that of the {@link ValueBounds}, or empty to choose it
 */
public record Bounding(OptionalDouble min, double max, OptionalDouble transition) {

    /** The names of the options. */
    public static final List<String> OPTIONS = List.of("min", "max", "transition");

    /** One or two zeros can be chance, as among rounded temperatures. A judgement. */
    private static final int MIN_ZEROS = 3;

    private enum Keyword {
        NONE
    }

    /** Reads the options. Only {@code auto} infers a bound, so that pinned methods keep their surfaces. */
    public static Bounding of(Options options, boolean isAuto) {
        OptionalDouble given = bound(options, "min", Double.NEGATIVE_INFINITY);
        double min = given.orElse(Double.NEGATIVE_INFINITY);
        double max = bound(options, "max", Double.POSITIVE_INFINITY).orElse(Double.POSITIVE_INFINITY);
        if (min >= max) {
            throw new BadInputException(
                    "minValue, %s, must be below maxValue, %s.", Options.format(min), Options.format(max));
        }
        OptionalDouble transition = options.number(
                "transition",
                width -> width >= 0 && width <= (max - min) / 2,
                "from 0 to half the distance between min and max");
        return new Bounding(isAuto ? given : OptionalDouble.of(min), max, transition);
    }

    private static OptionalDouble bound(Options options, String name, double none) {
        return options.keyword(name, List.of(Keyword.NONE)).isPresent()
                ? OptionalDouble.of(none)
                : options.number(name, value -> true, "a number or none");
    }

    /** Exactly these bounds, with nothing left to infer. */
    public static Bounding pinned(ValueBounds bounds) {
        return new Bounding(OptionalDouble.of(bounds.min()), bounds.max(), OptionalDouble.of(bounds.transition()));
    }

    public Solver.Fitted fit(FitProblem problem, Solver method, Job job) {
        ValueBounds bounds = boundsFor(problem, job.part(0, 0));
        Solver.Fitted fitted = method.fit(problem, job);
        return fitted.with(bounds.applyTo(fitted.field()), bounds.options());
    }

    /** The bounds of a surface of these samples. It reports any that it infers, and samples that contradict them. */
    public ValueBounds boundsFor(FitProblem problem, Job job) {
        ValueBounds range = new ValueBounds(min.orElseGet(() -> inferMin(problem, job)), max, 0);
        if (!range.isBounded()) {
            if (transition.orElse(0) > 0) {
                throw new BadInputException(
                        "The option transition needs a bound. Give minValue or maxValue, or leave it out.");
            }
            return ValueBounds.NONE;
        }
        check(range, problem, job);
        // An inferred bound may leave less room than a given transition needs.
        double width = transition.orElseGet(
                () -> Transition.widthFor(range, min.isEmpty() && max == Double.POSITIVE_INFINITY, problem, job));
        return new ValueBounds(range.min(), max, Math.min(width, (max - range.min()) / 2));
    }

    /** Whether the options give no bound, or the same ones as some others. */
    public boolean agreesWith(Bounding other) {
        return (min.orElse(Double.NEGATIVE_INFINITY) == Double.NEGATIVE_INFINITY && max == Double.POSITIVE_INFINITY)
                || (min.equals(other.min) && max == other.max);
    }

    private double inferMin(FitProblem problem, Job job) {
        SampleStatistics statistics = problem.samples().statistics();
        if (max <= 0
                || statistics.extremes().getMin() < 0
                || statistics.zeros() < MIN_ZEROS
                || heightsOf(problem.constraints()).anyMatch(height -> height < 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        job.count("samplesAtZero", statistics.zeros());
        job.note(
                "Inferred a lower bound of 0, as no sample is negative and %,d are exactly 0. To lift it, set minValue to none.",
                statistics.zeros());
        return 0;
    }

    /** The given heights of lakes and breaklines, with NaN for those that have none. */
    static DoubleStream heightsOf(Constraints constraints) {
        DoubleStream ofLakes = constraints.water().outlines().stream()
                .flatMapToDouble(lake -> DoubleStream.of(
                        lake.level(), lake.polygon().getCoordinate().getZ()));
        return DoubleStream.concat(
                ofLakes,
                constraints.breaklines().lines().stream().flatMapToDouble(line -> Arrays.stream(line.values())));
    }

    /** With a given transition this says less, as the samples may be a zone or a moment of a survey that was checked whole. */
    private void check(ValueBounds range, FitProblem problem, Job job) {
        DoubleSummaryStatistics values = problem.samples().statistics().extremes();
        String span = String.format(
                Locale.ROOT,
                "The samples range from %s to %s",
                Options.format(values.getMin()),
                Options.format(values.getMax()));
        if (values.getMax() < range.min() || values.getMin() > range.max()) {
            String message =
                    span + ", so all lie " + (values.getMax() < range.min() ? "below minValue" : "above maxValue")
                            + ". Check the bound and its unit.";
            if (transition.isEmpty()) {
                throw new BadInputException("%s", message);
            }
            job.warn("%s", message);
        }
        if (transition.isPresent()) {
            return;
        }
        if (values.getMin() < range.min()) {
            job.warn("%s, so minValue %s keeps the surface from reaching some.", span, Options.format(range.min()));
        }
        if (values.getMax() > range.max()) {
            job.warn("%s, so maxValue %s keeps the surface from reaching some.", span, Options.format(range.max()));
        }
        heightsOf(problem.constraints())
                .filter(height -> range.distanceInside(height) < 0)
                .findFirst()
                .ifPresent(height -> job.warn(
                        "A lake or breakline has the value %s, and the bounds hold it at %s.",
                        Options.format(height), Options.format(range.clamp(height))));
    }
}
