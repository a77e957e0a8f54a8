package org.geoshepard.core.internal.offload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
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
 * <p>The JVM's fits make choices by their own rounding error: a kernel that is too flat is sharpened, and a shape that is
 * unstable is passed over. No other solver can repeat those, so a patch that comes near one is left to the JVM. So is one
 * whose fit would magnify rounding into a visible difference.
 */
public record Offloader(Accelerator device, IndexedSamples cloud, Trend trend) {

    /** The sum of the cubes of the patches' sizes in one batch, which a processor solves well within a second. */
    private static final double BATCH_WORK = 5e7;

    /** A patch on its way through the device. */
    private static final class Task implements Patch {
        final PatchPlan plan;
        final int[] samples;
        final List<Vector> gradients;
        final LocalShapeSearch walk;

        @Nullable
        RadialSum sum;

        Task(PatchPlan plan, UnisolventPoints anchors) {
            this.plan = plan;
            this.samples = plan.samples().clone();
            anchors.choose(samples);
            this.gradients = anchors.gradients();
            this.walk = new LocalShapeSearch(plan.model());
        }

        @Override
        public Weight weight() {
            return plan.weight();
        }

        boolean isWalking() {
            return plan.judged().isPresent() && !walk.isOver() && !walk.wasClose();
        }

        Accelerator.Problem problem(AnisotropyTransform scaling, IntPredicate judged) {
            return new Accelerator.Problem(samples, gradients, scaling, judged);
        }

        ScalarField finish(RadialFitter fitter) {
            return sum == null ? plan.fitWith(fitter) : plan.restraint().apply(sum);
        }
    }

    public <P extends Patch> ScalarField blend(List<P> cover, Supplier<Function<P, PatchPlan>> planners, Job job) {
        Task[] planned = new Task[cover.size()];
        job.part(0, 0.3).forEachWith(planned.length, () -> {
            Function<P, PatchPlan> planner = planners.get();
            UnisolventPoints anchors = new UnisolventPoints(cloud, trend);
            return i -> planned[i] = new Task(planner.apply(cover.get(i)), anchors);
        });
        List<Task> tasks = List.of(planned);
        List<List<Task>> batches = batchesOf(tasks);
        job.part(0.3, 0.9).forEach(batches.size(), i -> {
            chooseShapes(batches.get(i));
            fit(batches.get(i).stream().filter(task -> !task.walk.wasClose()).toList());
        });
        int kept = (int) tasks.stream().filter(task -> task.sum != null).count();
        device.tally(kept, tasks.size() - kept);
        PatchBlend blend = PatchBlend.fit(
                tasks,
                () -> {
                    RadialFitter fitter = new RadialFitter(cloud, trend);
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
            work += Math.pow(tasks.get(to - 1).samples.length, 3);
            if (work >= BATCH_WORK || to == tasks.size()) {
                batches.add(tasks.subList(from, to));
                from = to;
                work = 0;
            }
        }
        return batches;
    }

    private void chooseShapes(List<Task> batch) {
        while (batch.stream().anyMatch(Task::isWalking)) {
            List<Task> walking = batch.stream().filter(Task::isWalking).toList();
            List<Accelerator.Problem> steps = walking.stream()
                    .map(task -> task.problem(
                            AnisotropyTransform.uniform(task.walk.next().shape()),
                            task.plan.judged().orElseThrow()))
                    .toList();
            Iterator<Accelerator.Solution> solutions = solve(walking, steps);
            for (Task task : walking) {
                Accelerator.Solution solution = solutions.next();
                task.walk.hear(solution.leaveOneOut(), solution.defect());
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
            double tolerance = RadialFitter.toleranceFor(cloud, task.samples);
            if (terms.stream().allMatch(term -> isSteady(term, tolerance))) {
                double[] shares = RadialFitter.sharesBy(terms.stream()
                        .mapToDouble(Accelerator.Solution::logLikelihood)
                        .toArray());
                task.sum = new RadialSum(
                        cloud.points(), task.samples, task.plan.model().kernel(), terms, shares);
            }
        }
    }

    /** Whether rounding is far from calling for a sharper kernel, and moves the fit little even between the samples. */
    private static boolean isSteady(Accelerator.Solution solution, double tolerance) {
        return solution.defect() * Math.max(RadialFitter.ROUND_OFF_SPREAD, solution.amplification()) <= tolerance;
    }

    private List<Accelerator.Problem> problemsOf(Task task) {
        RadialModel model = task.walk.best();
        Frame frame = cloud.metric().frameAt(cloud.points().get(task.plan.samples()[0]));
        return Stream.concat(
                        Stream.of(AnisotropyTransform.uniform(model.shape())),
                        RadialFitter.elongations(model, frame).stream())
                .map(scaling -> task.problem(scaling, sample -> false))
                .toList();
    }

    /** The patches of a cover differ in shape and anisotropy only. */
    private Iterator<Accelerator.Solution> solve(List<Task> tasks, List<Accelerator.Problem> problems) {
        if (tasks.isEmpty()) {
            return Collections.emptyIterator();
        }
        RadialModel model = tasks.get(0).plan.model();
        return device.solve(cloud, model.kernel(), model.smoothing(), problems).iterator();
    }
}
