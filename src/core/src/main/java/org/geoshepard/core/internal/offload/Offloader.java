package org.geoshepard.core.internal.offload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.fit.Ellipse;
import org.geoshepard.core.internal.fit.NuggetSearch;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.fit.UnisolventPoints;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.patch.PatchPlan;
import org.geoshepard.core.internal.selection.LocalShapeSearch;
import org.jspecify.annotations.Nullable;

/**
 * Fits the patches of a cover on a device, a batch at a time.
 *
 * <p>The JVM's fits make choices by their own round-off error: a shape parameter is increased if the kernel is too
 * flat, and rejected if it is unstable. No other solver can reproduce those choices, so a patch that comes near one is
 * left to the JVM. So is one whose fit would amplify round-off into a visible difference.
 */
public record Offloader(Accelerator device, IndexedSamples samples, Trend trend) {

    /** The sum of the cubes of the patches' sizes in one batch, which a processor solves well within a second. */
    private static final double BATCH_WORK = 5e7;

    /** The state of one patch while the device works on it. */
    private static final class Task implements Patch {
        final PatchPlan plan;
        final int[] indices;
        final List<Vector> gradients;
        final LocalShapeSearch search;
        double smoothing;

        /** Whether all solves that chose the smoothing were. */
        boolean isStable = true;

        @Nullable
        RadialSum sum;

        Task(PatchPlan plan, UnisolventPoints anchors) {
            this.plan = plan;
            this.indices = plan.indices().clone();
            anchors.choose(indices);
            this.gradients = anchors.gradients();
            this.search = new LocalShapeSearch(plan.model());
            this.smoothing = plan.model().smoothing();
        }

        @Override
        public Weight weight() {
            return plan.weight();
        }

        boolean isSearching() {
            return plan.scored().isPresent() && !search.isDone() && !search.wasAmbiguous();
        }

        Accelerator.Problem problem(AnisotropyTransform transform, IntPredicate scored) {
            return new Accelerator.Problem(indices, gradients, transform, scored);
        }

        ScalarField finish(RadialFitter fitter) {
            return sum == null ? plan.fitWith(fitter) : plan.clamp().apply(sum);
        }
    }

    public <P extends Patch> ScalarField blend(
            List<P> cover, Supplier<Function<P, PatchPlan>> planners, ShapeChanges changes, Job job) {
        Task[] planned = new Task[cover.size()];
        job.part(0, 0.3).forEachWith(planned.length, () -> {
            Function<P, PatchPlan> planner = planners.get();
            UnisolventPoints anchors = new UnisolventPoints(samples, trend);
            return i -> planned[i] = new Task(planner.apply(cover.get(i)), anchors);
        });
        List<Task> tasks = List.of(planned);
        List<List<Task>> batches = batchesOf(tasks);
        job.part(0.3, 0.9).forEach(batches.size(), i -> {
            selectShapes(batches.get(i));
            List<Task> shaped = batches.get(i).stream()
                    .filter(task -> !task.search.wasAmbiguous())
                    .toList();
            selectNuggets(shaped);
            shaped.stream()
                    .filter(task -> task.isStable)
                    .collect(Collectors.groupingBy(task -> task.smoothing))
                    .values()
                    .forEach(this::fit);
        });
        int onDevice = (int) tasks.stream().filter(task -> task.sum != null).count();
        device.countPatches(onDevice, tasks.size() - onDevice);
        PatchBlend blend = PatchBlend.fit(
                tasks,
                () -> {
                    RadialFitter fitter = new RadialFitter(samples, trend, changes);
                    return task -> task.finish(fitter);
                },
                job.part(0.9, 1));
        return new OffloadedBlend(blend, device);
    }

    private static List<List<Task>> batchesOf(List<Task> tasks) {
        List<List<Task>> batches = new ArrayList<>();
        int from = 0;
        double work = 0;
        for (int to = 1; to <= tasks.size(); to++) {
            work += Math.pow(tasks.get(to - 1).indices.length, 3);
            if (work >= BATCH_WORK || to == tasks.size()) {
                batches.add(tasks.subList(from, to));
                from = to;
                work = 0;
            }
        }
        return batches;
    }

    private void selectShapes(List<Task> batch) {
        while (batch.stream().anyMatch(Task::isSearching)) {
            List<Task> searching = batch.stream().filter(Task::isSearching).toList();
            List<Accelerator.Problem> steps = searching.stream()
                    .map(task -> task.problem(
                            AnisotropyTransform.isotropic(task.search.next().shape()),
                            task.plan.scored().orElseThrow()))
                    .toList();
            Iterator<Accelerator.Solution> solutions = solve(searching, steps);
            for (Task task : searching) {
                Accelerator.Solution solution = solutions.next();
                task.search.accept(solution.leaveOneOut(), solution.residual());
            }
        }
    }

    private void fit(List<Task> batch) {
        List<List<Accelerator.Problem>> problems =
                batch.stream().map(this::problemsOf).toList();
        Iterator<Accelerator.Solution> solutions =
                solve(batch, problems.stream().flatMap(List::stream).toList());
        for (int i = 0; i < batch.size(); i++) {
            Task task = batch.get(i);
            List<Accelerator.Solution> terms = Stream.generate(solutions::next)
                    .limit(problems.get(i).size())
                    .toList();
            double tolerance = RadialFitter.toleranceFor(samples, task.indices);
            if (terms.stream().allMatch(term -> isStable(term, tolerance))) {
                task.sum = sumOf(task, terms);
            }
        }
    }

    /** Sets the smoothing of each task. */
    private void selectNuggets(List<Task> batch) {
        if (batch.isEmpty() || !batch.get(0).plan.model().variesNugget()) {
            return;
        }
        RadialModel model = batch.get(0).plan.model();
        List<Accelerator.Problem> problems =
                batch.stream().map(task -> problemsOf(task).get(0)).toList();
        Map<Double, List<Accelerator.Solution>> solved = new HashMap<>();
        NuggetSearch search = new NuggetSearch(samples);
        for (int i = 0; i < batch.size(); i++) {
            int index = i;
            Task task = batch.get(i);
            DoubleFunction<NuggetSearch.Outcome> solver = factor -> {
                Accelerator.Solution solution = solved.computeIfAbsent(
                                factor, key -> device.solve(samples, model.kernel(), key * model.smoothing(), problems))
                        .get(index);
                task.isStable &= isStable(solution, RadialFitter.toleranceFor(samples, task.indices));
                return new NuggetSearch.Outcome(sumOf(task, List.of(solution)), solution.logLikelihood());
            };
            task.smoothing *=
                    search.factorFor(model.adaptation().nugget(), task.plan.indices(), solver.apply(1), solver);
        }
    }

    private RadialSum sumOf(Task task, List<Accelerator.Solution> terms) {
        double[] weights = RadialFitter.softmax(
                terms.stream().mapToDouble(Accelerator.Solution::logLikelihood).toArray());
        return new RadialSum(samples.points(), task.indices, task.plan.model().kernel(), terms, weights);
    }

    /** Whether round-off is far from forcing a larger shape parameter, and barely moves the fit between the samples. */
    private static boolean isStable(Accelerator.Solution solution, double tolerance) {
        return solution.residual() * Math.max(RadialFitter.ROUND_OFF_SPREAD, solution.amplification()) <= tolerance;
    }

    private List<Accelerator.Problem> problemsOf(Task task) {
        RadialModel model = task.search.best();
        Optional<Ellipse> ellipse = task.plan.ellipse();
        if (ellipse.isPresent()) {
            return List.of(task.problem(ellipse.get().transform(model.shape()), sample -> false));
        }
        Frame frame = samples.metric().frameAt(samples.points().get(task.plan.indices()[0]));
        return Stream.concat(
                        Stream.of(AnisotropyTransform.isotropic(model.shape())),
                        RadialFitter.anisotropicTransforms(model, frame).stream())
                .map(transform -> task.problem(transform, sample -> false))
                .toList();
    }

    /** The tasks must have one smoothing. All patches of a cover have one kernel. */
    private Iterator<Accelerator.Solution> solve(List<Task> tasks, List<Accelerator.Problem> problems) {
        if (tasks.isEmpty()) {
            return Collections.emptyIterator();
        }
        Task first = tasks.get(0);
        return device.solve(samples, first.plan.model().kernel(), first.smoothing, problems)
                .iterator();
    }
}
