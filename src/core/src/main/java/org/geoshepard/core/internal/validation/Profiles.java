package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.SingleLinkage;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.ProfileSpacing;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * Trials for samples along separate profiles or cross-sections, which are left out whole. A block would cut them, and so test an
 * extrapolation along a profile, over a bank or a crest, that no map between the profiles makes.
 */
final class Profiles {
    /** Samples within this fraction of the spacing of the profiles lie on the same one. */
    private static final double LINK = 0.25;

    /** No profile may have more than this fraction of the samples. Tracks that cross are linked into one, and fail that test. */
    private static final double MAX_SHARE = 0.2;

    /**
     * Between profiles, errors grow as a power of the distance. It lies half way between this and the power that leads from the errors
     * along a profile to those of a whole one, as the ground is often smoother along a profile than across. It is never above the latter, which is 0 for noise. Chosen on ten surveys of rivers,
     * dunes and hillsides.
     */
    private static final double BASE_POWER = 0.25;

    /** The power is taken to hold down to this fraction of the spacing. */
    private static final double NEAREST = 1.0 / 16;

    private final FitProblem problem;
    private final IndexedSamples samples;
    private final Collection<List<Integer>> profiles;

    private Profiles(FitProblem problem, Collection<List<Integer>> profiles) {
        this.problem = problem;
        this.samples = problem.samples();
        this.profiles = profiles;
    }

    /** Empty unless the samples lie on several separate lines. */
    static Optional<Profiles> of(FitProblem problem, Job job) {
        OptionalDouble spacing = ProfileSpacing.of(problem);
        if (spacing.isEmpty()) {
            return Optional.empty();
        }
        IndexedSamples samples = problem.samples();
        double link = LINK * spacing.getAsDouble();
        Collection<List<Integer>> lines = SingleLinkage.clustersOf(samples, link, job.part(0, 0.5));
        // If longer links join most of them, they are only pieces of tracks, and would predict one another from close
        // by.
        boolean areSeparate = lines.stream().allMatch(line -> line.size() <= MAX_SHARE * samples.size())
                && 2
                                * SingleLinkage.clustersOf(samples, 2 * link, job.part(0.5, 1))
                                        .size()
                        > lines.size();
        return areSeparate ? Optional.of(new Profiles(problem, lines)) : Optional.empty();
    }

    Trials trialsOf(Interpolator method, ScalarField field, Job job) {
        Folds whole = folds(job.part(0, 0.02));
        return besideProfiles(
                Trials.of(
                        method,
                        field,
                        problem,
                        List.of(Folds.apart(samples, Folds.QUARTERS, job.part(0.02, 0.05)), whole),
                        job.part(0.05, 1)),
                whole);
    }

    /** Neighbouring profiles are in different folds. */
    Folds folds(Job job) {
        IndexedSamples middles = SampleTransforms.subset(
                samples, profiles.stream().mapToInt(Profiles::middleOf).toArray(), job.part(0, 0.5));
        Folds apart = Folds.apart(middles, Folds.QUARTERS, job.part(0.5, 1));
        NearestNeighbours nearest = new NearestNeighbours(middles, 1);
        int[] folds = new int[samples.size()];
        for (List<Integer> profile : profiles) {
            nearest.find(samples.points().get(middleOf(profile)));
            profile.forEach(sample -> folds[sample] = apart.of()[nearest.sample(0)]);
        }
        return new Folds(folds, apart.count(), "whole profiles");
    }

    private static int middleOf(List<Integer> profile) {
        return profile.get(profile.size() / 2);
    }

    /** Replaces the trial of single samples by the residuals that both trials imply beside a profile. */
    Trials besideProfiles(Trials trials, Folds whole) {
        Residuals along = trials.heldOut().get(0);
        double[] residuals = trials.heldOut().get(1).residuals();
        double[] distances = trials.heldOut().get(1).distances().clone();
        SectorSearch search = new SectorSearch(samples, 0, 1);
        for (List<Integer> profile : profiles) {
            double imbalance = imbalanceAt(middleOf(profile), whole, search);
            profile.forEach(sample -> distances[sample] *= imbalance);
        }
        double measured = Math.log(typical(residuals) / typical(along.residuals()))
                / Math.log(typical(distances) / typical(along.distances()));
        double power = measured > 0 ? Math.min(measured, (BASE_POWER + Math.min(2, measured)) / 2) : 0;
        Residuals beside = new Residuals(
                Arrays.stream(residuals)
                        .map(residual -> residual * Math.pow(NEAREST, power))
                        .toArray(),
                Arrays.stream(distances).map(distance -> distance * NEAREST).toArray());
        return new Trials(samples, trials.fitted(), List.of(beside, new Residuals(residuals, distances)));
    }

    /**
     * From 1 for a sample in the middle of a gap to 2 for one with nothing beyond it. For a random walk, the error is that of the middle of
     * a gap at the harmonic mean of the distances on its two sides.
     */
    private double imbalanceAt(int sample, Folds folds, SectorSearch search) {
        Vector position = samples.points().get(sample);
        List<Vector> offsets = Arrays.stream(search.of(
                        Box.at(position), Double.POSITIVE_INFINITY, other -> folds.of()[other] != folds.of()[sample]))
                .mapToObj(other -> samples.points().get(other).minus(position))
                .sorted(Comparator.comparingDouble(Vector::length))
                .toList();
        return offsets.stream()
                .filter(offset -> offset.unit().dot(offsets.get(0).unit()) < -0.5)
                .mapToDouble(
                        far -> 2 * far.length() / (far.length() + offsets.get(0).length()))
                .findFirst()
                .orElse(2);
    }

    private static double typical(double[] numbers) {
        return Quantile.of(Arrays.stream(numbers).map(Math::abs), 0.75);
    }
}
