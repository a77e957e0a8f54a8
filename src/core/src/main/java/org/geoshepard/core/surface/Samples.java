package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.Contours;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.Repeats;
import org.geoshepard.core.internal.selection.VerticalScaleSearch;

/** Values at one or more distinct positions. Immutable. */
public final class Samples {

    final Space space;
    final FitProblem problem;
    private volatile double gap;

    Samples(Space space, FitProblem problem) {
        this.space = space;
        this.problem = problem;
    }

    public static Builder in(Space space) {
        return new Builder(space);
    }

    public int size() {
        return indexed().size();
    }

    public Space space() {
        return space;
    }

    IndexedSamples indexed() {
        return problem.samples();
    }

    /** These samples with constraints on their surface. They keep their own contours. */
    @Internal
    public Samples constrainedBy(Constraints constraints) {
        if (space.isVolume()) {
            throw new IllegalStateException("Constraints need samples in the plane or on a sphere.");
        }
        return new Samples(
                space, problem.with(constraints.with(problem.constraints().contours())));
    }

    /** The samples and their constraints, as a fit is given them. */
    @Internal
    public FitProblem problem() {
        return problem;
    }

    /** The heights of the samples of a volume. */
    public DoubleSummaryStatistics heights() {
        requireVolume();
        return IntStream.range(0, size())
                .mapToDouble(
                        sample -> space.embedding.heightOf(indexed().points().get(sample)))
                .summaryStatistics();
    }

    /** The samples of a volume in which one unit of height counts as much as {@code verticalScale} units of ground. */
    public Samples stretched(double verticalScale, Job job) {
        DoubleSummaryStatistics heights = heights();
        VerticalEmbedding embedding = new VerticalEmbedding(space.embedding.ground(), verticalScale);
        if (!embedding.isVolume() || !embedding.isInRange(heights.getMin()) || !embedding.isInRange(heights.getMax())) {
            throw new BadInputException(
                    "verticalScale %s is out of range for heights from %.6g to %.6g. Give one closer to 1.",
                    verticalScale, heights.getMin(), heights.getMax());
        }
        if (embedding.equals(space.embedding)) {
            return this;
        }
        return new Samples(
                new Space(embedding),
                problem.transformed(position -> space.embedding.transform(position, embedding), job));
    }

    /** The vertical scale, a power of two, at which the boreholes or profiles of a volume predict one another best. */
    public double bestVerticalScale(Job job) {
        requireVolume();
        indexed().columns().requireOnly(Set.of(Column.WEIGHT, Column.COVARIATE), "The search for a vertical scale");
        return VerticalScaleSearch.best(indexed(), space.embedding, job);
    }

    void requireSomeToLeaveOut() {
        if (size() < 2) {
            throw new BadInputException(
                    "All samples have the same location, so none can be left out. Give at least two locations.");
        }
    }

    private void requireVolume() {
        if (!space.isVolume()) {
            throw new IllegalStateException("Only the samples of a volume have heights.");
        }
    }

    /** One or more of the samples, by their indices. */
    Samples subset(int[] members, Job job) {
        return new Samples(space, problem.subset(members, job));
    }

    /** The typical gap, whatever the method. It is that between stations, and not within them, if their coordinates jitter. */
    double typicalGap() {
        if (gap == 0) {
            gap = Repeats.gapOfStations(problem);
        }
        return gap;
    }

    /** The stations into which a fit merged these samples, given the method that it reported. */
    Samples stationsOf(String method, Job job) {
        return new Samples(space, MethodRegistry.parse(method).repeats().stationsOf(problem, job.quiet()));
    }

    static Vector positionOf(Space space, double x, double y, double z, double value) {
        if (!space.contains(x, y, z) || !Double.isFinite(value)) {
            throw new BadInputException(
                    "The sample (%s, %s) = %s has invalid coordinates or a non-finite value.", x, y, value);
        }
        return space.embedding.positionOf(x, y, z);
    }

    /** Tells the user how many of the samples given were merged into others, if any. */
    @Internal
    public static void reportDuplicates(long merged, long given, Job job) {
        if (merged > 0) {
            job.count("duplicatesMerged", merged);
            job.note(
                    "Merged %,d duplicate %s among %,d samples by averaging.",
                    merged, merged == 1 ? "point" : "points", given);
        }
    }

    /** Collects samples, once. */
    public static final class Builder {
        private final Space space;
        private final List<SurveyLine> lines = new ArrayList<>();
        private final List<ColumnBuilder.Row> rowsOfLines = new ArrayList<>();
        private ColumnBuilder rows = new ColumnBuilder();
        private ColumnBuilder.Row row = ColumnBuilder.Row.NONE;
        private Points points = new Points(16);
        private double[] values = new double[16];

        private Builder(Space space) {
            this.space = space;
        }

        /** Allocates room for this many more samples, which saves copying as they are added. */
        public Builder expect(int count) {
            points.resize(points.size + count);
            values = Arrays.copyOf(values, points.size + count);
            return this;
        }

        /** Sets the standard error and the covariate of the points and lines that are added next. The error is NaN for all or for none. */
        @Internal
        public Builder describeNext(double error, double covariate) {
            row = new ColumnBuilder.Row(error, covariate);
            return this;
        }

        public Builder add(double x, double y, double value) {
            return add(x, y, 0, value);
        }

        /** Adds a sample at a height, which only a volume takes into account. */
        public Builder add(double x, double y, double z, double value) {
            add(positionOf(space, x, y, z, value), value);
            return this;
        }

        /**
         * Adds a line by its vertices. With a constant value it is a contour, and is resampled at equal steps however
         * densely it was digitised. Otherwise each vertex is a measurement, and only long segments are densified.
         */
        public Builder addLine(double[] x, double[] y, double[] vertexValues) {
            Points vertices = new Points(x.length);
            for (int i = 0; i < x.length; i++) {
                vertices.add(positionOf(space, x[i], y[i], 0, vertexValues[i]));
            }
            if (x.length > 0) {
                lines.add(new SurveyLine(space.metric, vertices, vertexValues.clone()));
                rowsOfLines.add(row);
            }
            return this;
        }

        /** Merges duplicate points by averaging their values, and leaves this builder empty. */
        public Samples build(Job job) {
            return build(Columns.NONE, job);
        }

        /** The same with optional columns, which have one row for each point, in the order in which they were added. */
        Samples build(Columns columns, Job job) {
            Constraints constraints = Constraints.NONE;
            if (!lines.isEmpty()) {
                columns.requireOnly(Set.of(), "Sampling along lines");
                constraints = constraints.with(sampleLines(job));
            }
            int count = points.size;
            if (count == 0) {
                throw new BadInputException("There are no samples. Give at least one.");
            }
            IndexedSamples indexed =
                    IndexedSamples.of(space.metric, points, values, rows.addTo(columns, values), job.part(0, 0.8));
            rows = new ColumnBuilder();
            points = new Points(0);
            values = new double[0];
            reportDuplicates(count - indexed.size(), count, job);
            return new Samples(space, FitProblem.of(indexed, constraints, job.part(0.8, 1)));
        }

        /** Replaces the lines by samples, and returns those that are contours. */
        private Contours sampleLines(Job job) {
            int before = points.size;
            double spacing = LineSpacing.of(lines, space.metric, job.part(0, 0));
            LineSpacing.reserveMemory(spacing, lines, job);
            for (int i = 0; i < lines.size(); i++) {
                job.progress(0);
                row = rowsOfLines.get(i);
                lines.get(i).sample(spacing, this::add);
            }
            job.count("samplesAlongLines", points.size - before);
            job.note("Took %,d samples along %,d lines.", points.size - before, lines.size());
            Contours contours = SurveyLine.contoursAmong(lines, spacing);
            lines.clear();
            rowsOfLines.clear();
            return contours;
        }

        private void add(Vector position, double value) {
            if (points.size == values.length) {
                values = Arrays.copyOf(values, values.length + values.length / 2 + 16);
            }
            values[points.size] = value;
            points.add(position);
            rows.add(row);
        }
    }
}
