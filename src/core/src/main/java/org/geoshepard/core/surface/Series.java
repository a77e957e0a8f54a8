package org.geoshepard.core.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.time.GapFilling;
import org.geoshepard.core.internal.time.Network;
import org.geoshepard.core.internal.time.Persistence;
import org.geoshepard.core.internal.time.PersistenceSearch;
import org.geoshepard.core.internal.time.RoughKernel;
import org.geoshepard.core.internal.time.Trial;

/** The samples of several moments, with the method that they share and the stations that fill their gaps. Immutable. */
@Internal
public final class Series {
    /** The fits that a cross-validation of all moments may take before it gives up leave-one-out for ten folds. A judgement of time. */
    private static final int MAX_FOLDS = 2_000;

    private final List<Samples> moments;
    private final Method method;
    private final Persistence persistence;
    private final Optional<Network> network;

    private Series(List<Samples> moments, Method method, Persistence persistence, Optional<Network> network) {
        this.moments = moments;
        this.method = method;
        this.persistence = persistence;
        this.network = network.filter(unused -> !persistence.isNone());
    }

    /** Settles what a method leaves to the data, from one or more moments in order of time. */
    public static Series of(List<Samples> moments, Method requested, Job job) {
        List<FitProblem> problems = moments.stream().map(Samples::problem).toList();
        Optional<Persistence> given = Persistence.of(new Options(requested.toString()), requested.isAuto());
        Method bounded = Method.parse(Options.without(requested.toString(), Persistence.OPTIONS))
                .withBoundsFor(allValuesOf(problems, job.part(0, 0.05)), job);
        boolean hasContours = problems.stream()
                .anyMatch(moment -> moment.constraints().contours().areGiven());
        boolean isOff = given.filter(Persistence::isNone).isPresent();
        Optional<Network> network =
                isOff || hasContours ? Optional.empty() : networkOf(problems, bounded, job.part(0.05, 0.1));
        if (network.isEmpty() && given.isPresent() && !isOff) {
            throw new BadInputException(
                    "The option persistence needs points with readings at several moments. Omit it.");
        }
        return network.isEmpty() || (given.isPresent() && !bounded.isAuto())
                ? new Series(moments, bounded, given.orElse(Persistence.NONE), network)
                : chosen(moments, bounded, given, network.get(), job.part(0.1, 1));
    }

    private static Series chosen(
            List<Samples> moments, Method bounded, Optional<Persistence> given, Network network, Job job) {
        List<Trial> trials =
                Trial.among(moments.stream().map(Samples::problem).toList(), bounded.interpolator, job.part(0, 0));
        PersistenceSearch.Finding found = PersistenceSearch.of(network, trials, job.part(0, 0.6));
        Persistence persistence = given.orElse(found.persistence());
        if (persistence.isNone()) {
            job.note(
                    "The departures of stations from their neighbours do not persist, so each moment is fitted alone.");
        }
        Optional<String> rough = bounded.isAuto()
                ? RoughKernel.choose(bounded.toString(), trials, found.gain(), job.part(0.6, 1))
                : Optional.empty();
        return new Series(moments, rough.map(Method::parse).orElse(bounded), persistence, Optional.of(network));
    }

    /** Bounds depend on the values alone. They are set out in a row, as those of a station would otherwise be averaged. */
    private static Samples allValuesOf(List<FitProblem> moments, Job job) {
        double[] values = moments.stream()
                .map(FitProblem::samples)
                .flatMapToDouble(samples -> IntStream.range(0, samples.size()).mapToDouble(samples::value))
                .toArray();
        Samples.Builder row = Samples.in(Space.PLANE).expect(values.length);
        IntStream.range(0, values.length).forEach(i -> row.add(i, 0, values[i]));
        return new Samples(
                Space.PLANE, row.build(job).problem.with(moments.get(0).constraints()));
    }

    private static Optional<Network> networkOf(List<FitProblem> moments, Method method, Job job) {
        double merge = new Options(method.toString())
                .number("merge", distance -> true, "a distance")
                .orElse(0);
        return Optional.of(new Network(moments.stream().map(FitProblem::samples).toList(), merge, job))
                .filter(Network::hasRepeats);
    }

    /** The method for the samples of any one moment. If it is {@code auto}, each moment has its own choices. */
    public Method method() {
        return method;
    }

    /** The options that pin the help from other moments, to follow a method string. */
    public String options() {
        // Left open, auto would look for persistence again.
        return method.isAuto() && persistence.isNone() ? ":persistence=0" : persistence.options();
    }

    /** The samples of a moment, with an estimate for each station that it lacks. */
    public Samples completed(int moment, Job job) {
        Samples samples = moments.get(moment);
        return fillingAt(moment)
                .map(filling -> new Samples(samples.space, filling.complete(samples.problem, method.interpolator, job)))
                .orElse(samples);
    }

    /** Holds out the readings of a moment. Their stations are then missing, and get estimates as any other does. */
    public CrossValidation crossValidate(int moment, Job job) {
        if (network.isPresent()) {
            job.note(
                    "A reading is predicted with the help of its station at other moments. For the larger error between stations, give the method persistence=0.");
        }
        UnaryOperator<Interpolator> completing = fillingAt(moment)
                .<UnaryOperator<Interpolator>>map(filling -> filling::before)
                .orElse(UnaryOperator.identity());
        return CrossValidation.of(
                method,
                moments.get(moment),
                Optional.of(new CrossValidation.OfMoment(completing, MAX_FOLDS / moments.size())),
                job);
    }

    private Optional<GapFilling> fillingAt(int moment) {
        return network.map(stations -> new GapFilling(stations, persistence, moment));
    }
}
