package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Adaptation;
import org.geoshepard.core.internal.fit.Nugget;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.kernel.Multiquadric;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/** Parses and formats the options that the methods with radial kernels share. */
final class RadialOptions {

    private static final String MULTIQUADRIC = "multiquadric";
    static final String INVERSE_MULTIQUADRIC = "inverse-multiquadric";

    /**
     * At the typical gap, even the inverse multiquadric has then fallen to 2 % of its peak. The usual cause is a shape
     * parameter from a paper on the unit square.
     */
    private static final double MAX_SHAPE_IN_GAPS = 50;

    private RadialOptions() {}

    static Kernel kernel(Options options, String fallback) {
        Map<String, Kernel> kernels = new TreeMap<>();
        kernels.put(MULTIQUADRIC, new Multiquadric(1));
        kernels.put(INVERSE_MULTIQUADRIC, new Multiquadric(-1));
        for (ClassicKernel kernel : ClassicKernel.values()) {
            kernels.put(nameOf(kernel), kernel);
        }
        String name = options.choice("kernel", kernels.keySet()).orElse(fallback);
        if (name.equals(MULTIQUADRIC)) {
            DoublePredicate isDefinite = power -> power < 4 && power != 0 && power != 2;
            return new Multiquadric(options.number("power", isDefinite, "a number below 4 other than 0 and 2")
                    .orElse(1));
        }
        return Objects.requireNonNull(kernels.get(name));
    }

    static Optional<Trend> trend(Options options, Kernel kernel) {
        return options.constant("trend", Trend.allowedWith(kernel));
    }

    /** Warns of a given shape parameter, per ground unit, that leaves a decaying kernel nothing to bridge the gaps with. */
    static void warnIfNarrow(Kernel kernel, double shape, Spacing spacing, Job job) {
        if (!kernel.needsPlane() && shape * spacing.typicalGap() > MAX_SHAPE_IN_GAPS) {
            job.warn(
                    "The given shape parameter makes the kernel far narrower than the spacing of the samples, so the surface"
                            + " is only a spike at each. Give a smaller shape, or omit it.");
        }
    }

    static OptionalDouble smoothing(Options options) {
        return options.nonNegative("smoothing");
    }

    static OptionalDouble anisotropy(Options options) {
        return options.number("anisotropy", value -> value >= 1 && value <= 10, "a number from 1 to 10");
    }

    static Optional<Nugget> nugget(Options options) {
        return options.constant("nugget", List.of(Nugget.values()));
    }

    static OptionalDouble profiles(Options options) {
        return options.number("profiles", value -> value >= 0, "the distance between the profiles, or 0");
    }

    /** Refuses profiles in a volume. Warns of a distance that no profiles of these samples can have: the gap is about a third of theirs. */
    static void checkProfiles(Adaptation adaptation, FitProblem problem, Job job) {
        if (!adaptation.isSteered()) {
            return;
        }
        if (problem.samples().metric().dimension() == 3) {
            throw new BadInputException(
                    "The option profiles applies in the plane and on the sphere, not in a volume. Leave it out.");
        }
        if (adaptation.profileSpacing() < problem.spacing().typicalGap() / 2) {
            job.warn(
                    "The option profiles is far below the spacing of the samples, so the fits cannot follow the ground from one profile to the next."
                            + " Give the distance between them in metres, also for a CRS in degrees.");
        }
    }

    /** That of {@code rbf-pum}, which has none unless it is asked for. */
    static Adaptation adaptation(Options options, RadialModel model) {
        checkAdaptation(options, model.smoothing() == 0);
        Optional<Adaptation.Edges> edges = options.constant("edges", List.of(Adaptation.Edges.values()));
        if (edges.isPresent() && model.anisotropy() == 1) {
            throw new BadInputException(
                    "The option edges says where the anisotropy applies. Give an anisotropy above 1, or leave it out.");
        }
        return new Adaptation(
                nugget(options).orElse(Nugget.GLOBAL),
                edges.orElse(Adaptation.Edges.ISOTROPIC),
                profiles(options).orElse(0));
    }

    /** Rejects an option that another would leave without effect. */
    static void checkAdaptation(Options options, boolean interpolates) {
        if (interpolates && nugget(options).orElse(Nugget.GLOBAL) != Nugget.GLOBAL) {
            throw new BadInputException(
                    "The option nugget varies the smoothing, which is 0. Give a smoothing above 0, or leave it out.");
        }
        if (profiles(options).orElse(0) > 0 && anisotropy(options).isPresent()) {
            throw new BadInputException(
                    "With the option profiles, each patch finds its own anisotropy. Leave out profiles or anisotropy.");
        }
    }

    static Optional<Boolean> contours(Options options) {
        return options.flag("contours");
    }

    static String describe(RadialModel model, String shape, boolean contours) {
        return "kernel=" + nameOf(model.kernel())
                + ":shape=" + shape
                + ":smoothing=" + Options.format(model.smoothing())
                + (model.anisotropy() == 1 ? "" : ":anisotropy=" + Options.format(model.anisotropy()))
                + describe(model.adaptation())
                + (contours ? ":contours=true" : "");
    }

    private static String describe(Adaptation adaptation) {
        return (adaptation.edges() == Adaptation.Edges.ISOTROPIC ? "" : ":edges=" + Options.format(adaptation.edges()))
                + (adaptation.nugget() == Nugget.GLOBAL ? "" : ":nugget=" + Options.format(adaptation.nugget()))
                + (adaptation.isSteered() ? ":profiles=" + Options.format(adaptation.profileSpacing()) : "");
    }

    static String nameOf(Kernel kernel) {
        return kernel instanceof Multiquadric multiquadric
                ? MULTIQUADRIC + ":power=" + Options.format(multiquadric.power())
                : Options.format((ClassicKernel) kernel);
    }
}
