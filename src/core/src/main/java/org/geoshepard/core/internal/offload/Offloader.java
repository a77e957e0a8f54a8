package org.geoshepard.core.internal.offload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.fit.NuggetSearch;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.fit.UnisolventPoints;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.patch.PatchPlan;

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

    public <P extends Patch> ScalarField blend(
            List<P> cover, Supplier<Function<P, PatchPlan>> planners, ShapeChanges changes, Job job) {
        PatchTask[] planned = new PatchTask[cover.size()];
        job.part(0, 0.3).forEachWith(planned.length, () -> {
            Function<P, PatchPlan> planner = planners.get();
            UnisolventPoints anchors = new UnisolventPoints(samples, trend);
            return i -> planned[i] = new PatchTask(samples, planner.apply(cover.get(i)), anchors);
        });
        List<PatchTask> tasks = List.of(planned);
        List<List<PatchTask>> batches = batchesOf(tasks);
        job.part(0.3, 0.9).forEach(batches.size(), i -> {
            selectShapes(batches.get(i));
            List<PatchTask> shaped = batches.get(i).stream()
                    .filter(task -> !task.search.wasAmbiguous())
                    .toList();
            selectNuggets(shaped);
            shaped.stream()
                    .filter(task -> task.hasStableNugget)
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

    private static List<List<PatchTask>> batchesOf(List<PatchTask> tasks) {
        List<List<PatchTask>> batches = new ArrayList<>();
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

    private void selectShapes(List<PatchTask> batch) {
        while (batch.stream().anyMatch(PatchTask::isSearching)) {
            List<PatchTask> searching =
                    batch.stream().filter(PatchTask::isSearching).toList();
            List<Accelerator.Problem> steps = searching.stream()
                    .map(task -> task.problem(
                            AnisotropyTransform.isotropic(task.search.next().shape()),
                            task.plan.scored().orElseThrow()))
                    .toList();
            Iterator<Accelerator.Solution> solutions = solve(searching, steps);
            for (PatchTask task : searching) {
                Accelerator.Solution solution = solutions.next();
                task.search.accept(solution.leaveOneOut(), solution.residual());
            }
        }
    }

    private void fit(List<PatchTask> batch) {
        List<List<Accelerator.Problem>> problems =
                batch.stream().map(PatchTask::problems).toList();
        Iterator<Accelerator.Solution> solutions =
                solve(batch, problems.stream().flatMap(List::stream).toList());
        for (int i = 0; i < batch.size(); i++) {
            PatchTask task = batch.get(i);
            List<Accelerator.Solution> terms = Stream.generate(solutions::next)
                    .limit(problems.get(i).size())
                    .toList();
            if (terms.stream().allMatch(task::isStable)) {
                task.sum = task.sumOf(terms);
            }
        }
    }

    /** Sets the smoothing of each task. */
    private void selectNuggets(List<PatchTask> batch) {
        if (batch.isEmpty() || !batch.get(0).plan.model().variesNugget()) {
            return;
        }
        RadialModel model = batch.get(0).plan.model();
        List<Accelerator.Problem> problems =
                batch.stream().map(task -> task.problems().get(0)).toList();
        Map<Double, List<Accelerator.Solution>> solved = new HashMap<>();
        NuggetSearch search = new NuggetSearch(samples);
        for (int i = 0; i < batch.size(); i++) {
            int index = i;
            PatchTask task = batch.get(i);
            DoubleFunction<NuggetSearch.Outcome> solver = factor -> {
                Accelerator.Solution solution = solved.computeIfAbsent(
                                factor, key -> device.solve(samples, model.kernel(), key * model.smoothing(), problems))
                        .get(index);
                task.hasStableNugget &= task.isStable(solution);
                return new NuggetSearch.Outcome(task.sumOf(List.of(solution)), solution.logLikelihood());
            };
            task.smoothing *=
                    search.factorFor(model.adaptation().nugget(), task.plan.indices(), solver.apply(1), solver);
        }
    }

    /** The tasks must have one smoothing. All patches of a cover have one kernel. */
    private Iterator<Accelerator.Solution> solve(List<PatchTask> tasks, List<Accelerator.Problem> problems) {
        if (tasks.isEmpty()) {
            return Collections.emptyIterator();
        }
        PatchTask first = tasks.get(0);
        return device.solve(samples, first.plan.model().kernel(), first.smoothing, problems)
                .iterator();
    }
}
