package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.cover.GridCover;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.ErrorStage;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.stage.Stage;

/**
 * {@code rbf-pum}: local radial basis function fits with a given kernel, blended by a partition of unity. With no
 * options it uses the {@link GridCover} and the shape parameter per patch of Cavoretto, Schneider and Zulian (2017),
 * doi:10.1007/s10915-017-0431-x, if the samples are as uniform as those assume. Otherwise it uses the
 * {@link AdaptiveCover}.
 *
 * @param model the settings, whose shape parameter counts only if it is given or pinned
 * @param cover empty to use the grid where it suits
 * @param trend that of the fits on the grid; those on the adaptive cover always have a plane
 */
record RbfPum(
        RadialModel model,
        Optional<Shape> shape,
        boolean contours,
        Optional<Cover> cover,
        OptionalInt cells,
        Trend trend,
        List<Stage> stages)
        implements Interpolator {

    enum Shape {
        GIVEN,
        /** By an earlier fit, which this one repeats. */
        PINNED,
        /** For each patch, by leave-one-out. */
        LOCAL,
        /** One for all patches, by {@link BufferedCrossValidation}. It is more accurate on tracks and clusters. */
        GLOBAL
    }

    enum Cover {
        GRID,
        ADAPTIVE
    }

    /** Shape parameters are tried from one over the typical gap down to this many halvings of it. */
    private static final int SHAPE_HALVINGS = 10;

    static RbfPum of(Options options) {
        Kernel kernel = RadialOptions.kernel(options, Options.format(ClassicKernel.MATERN4));
        Optional<Shape> keyword = options.keyword("shape", List.of(Shape.LOCAL, Shape.GLOBAL));
        OptionalDouble number = keyword.isPresent()
                ? OptionalDouble.empty()
                : options.number("shape", value -> value > 0, "a number above 0, local or global");
        RadialModel model = new RadialModel(
                kernel,
                number.orElse(1),
                RadialOptions.smoothing(options).orElse(0),
                RadialOptions.anisotropy(options).orElse(1));
        boolean contours = RadialOptions.contours(options).orElse(false);
        Optional<Shape> shape = number.isPresent() ? Optional.of(Shape.GIVEN) : keyword;
        Optional<Cover> cover = options.constant("cover", List.of(Cover.values()));
        if (!cover.equals(Optional.of(Cover.GRID))) {
            List<Stage> stages = AdaptiveFit.stagesOf(options, false);
            RadialModel adapted = model.with(RadialOptions.adaptation(options, model));
            // The grid has no stages, and would ignore their options.
            boolean allowsGrid = shape.orElse(Shape.LOCAL) == Shape.LOCAL
                    && model.anisotropy() == 1
                    && adapted.equals(model)
                    && !contours
                    && stages.equals(AdaptiveFit.stagesOf(new Options(options.method()), false));
            return new RbfPum(
                    adapted,
                    shape,
                    contours,
                    allowsGrid ? cover : Optional.of(Cover.ADAPTIVE),
                    OptionalInt.empty(),
                    Trend.PLANE,
                    stages);
        }
        if (contours) {
            throw new BadInputException(
                    "The method rbf-pum follows contours with cover=adaptive only. Leave out cover or contours.");
        }
        // Kernels alone fit values far from zero badly. Only a user who gives a shape is assumed to know that.
        Trend trend = RadialOptions.trend(options, kernel)
                .orElse(number.isPresent() ? Trend.allowedWith(kernel).get(0) : Trend.PLANE);
        return new RbfPum(model, shape, false, cover, options.count("cells", 1, 100_000), trend, List.of());
    }

    @Override
    public boolean hasGivenShape() {
        return shape.equals(Optional.of(Shape.GIVEN));
    }

    @Override
    public Interpolator asRefit() {
        return hasGivenShape()
                ? new RbfPum(model, Optional.of(Shape.PINNED), contours, cover, cells, trend, stages)
                : this;
    }

    @Override
    public boolean supportsLines() {
        return !cover.equals(Optional.of(Cover.GRID));
    }

    @Override
    public Set<Column> supportedColumns() {
        return Set.of(Column.WEIGHT);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        ErrorStage.requireSmoothing(problem, model.smoothing());
        IndexedSamples samples = problem.samples();
        Optional<GridCover> grid = problem.constraints().kindsOfLines().isEmpty()
                ? grid(samples, problem.spacing(), job.part(0, 0.05))
                : Optional.empty();
        Shape choice = shape.orElse(grid.isPresent() ? Shape.LOCAL : Shape.GLOBAL);
        if (choice == Shape.GIVEN) {
            RadialOptions.warnIfNarrow(model.kernel(), model.shape(), problem.spacing(), job);
        }
        AdaptiveFit.ModelSelection selection =
                (posed, onContours, part) -> choice == Shape.GLOBAL ? bestModel(posed, part) : model;
        if (grid.isEmpty()) {
            return new AdaptiveFit(selection, choice, Optional.of(contours), stages).fit(problem, job.part(0.05, 1));
        }
        RadialModel chosen = selection.select(problem, false, job.part(0.05, 0.3));
        return new Fitted(
                RadialPatches.onGrid(samples, grid.get(), chosen, choice, trend, job.part(0.3, 1)),
                describe(chosen, choice == Shape.LOCAL, false) + ":cover=grid:cells="
                        + grid.get().cells() + ":trend=" + Options.format(trend));
    }

    private Optional<GridCover> grid(IndexedSamples samples, Spacing spacing, Job job) {
        if (cover.equals(Optional.of(Cover.ADAPTIVE))) {
            return Optional.empty();
        }
        int count = cells.orElse(GridCover.cellsFor(samples));
        Optional<GridCover> grid = GridCover.of(samples, count, job);
        if (cover.isPresent() && grid.isEmpty()) {
            throw new BadInputException(
                    "With cover=grid, the method rbf-pum needs samples that fill a box in the plane or a volume, with up to %d around"
                            + " each cell. Use cover=adaptive, or a number of cells other than %d.",
                    GridCover.MAX_SAMPLES, count);
        }
        return grid.filter(each -> cover.isPresent() || each.isUniform(spacing));
    }

    private RadialModel bestModel(FitProblem problem, Job job) {
        Spacing spacing = problem.spacing();
        List<RadialModel> candidates = IntStream.rangeClosed(0, SHAPE_HALVINGS)
                .mapToObj(halvings ->
                        model.withShape(RadialModel.rounded(Math.scalb(1 / spacing.typicalGap(), -halvings))))
                .toList();
        return BufferedCrossValidation.of(problem, contours, 0, job.part(0, 0.3))
                .best(candidates, job.part(0.3, 1));
    }

    static String describe(RadialModel model, boolean isLocal, boolean contours) {
        return "rbf-pum:"
                + RadialOptions.describe(
                        model, isLocal ? Options.format(Shape.LOCAL) : Options.format(model.shape()), contours);
    }
}
