package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.selection.VerticalScaleSearch;

/** Values at distinct places, one or more. Immutable. */
public final class Samples {

    final Space space;
    final IndexedSamples cloud;
    final Spacing spacing;

    private Samples(Space space, IndexedSamples cloud, Spacing spacing) {
        this.space = space;
        this.cloud = cloud;
        this.spacing = spacing;
    }

    public static Builder in(Space space) {
        return new Builder(space);
    }

    public int size() {
        return cloud.size();
    }

    public Space space() {
        return space;
    }

    /** The heights of the samples of a volume. */
    public DoubleSummaryStatistics heights() {
        requireVolume();
        return IntStream.range(0, size())
                .mapToDouble(sample -> space.relief.heightOf(cloud.points().get(sample)))
                .summaryStatistics();
    }

    /** The samples of a volume in which one unit of height counts as much as {@code verticalScale} units of ground. */
    public Samples stretched(double verticalScale, Job job) {
        DoubleSummaryStatistics heights = heights();
        VerticalEmbedding relief = new VerticalEmbedding(space.relief.ground(), verticalScale);
        if (!relief.isVolume() || !relief.holds(heights.getMin()) || !relief.holds(heights.getMax())) {
            throw new BadInputException(
                    "verticalScale %s is out of range for heights from %.6g to %.6g. Give one nearer to 1.",
                    verticalScale, heights.getMin(), heights.getMax());
        }
        if (relief.equals(space.relief)) {
            return this;
        }
        IndexedSamples moved = SampleTransforms.moved(
                cloud, space.metric, position -> space.relief.moved(position, relief), job.part(0, 0.5));
        return new Samples(new Space(relief), moved, Spacing.of(moved, job.part(0.5, 1)));
    }

    /** The power of two by which to stretch a volume so that its boreholes or profiles predict one another best. */
    public double bestVerticalScale(Job job) {
        requireVolume();
        return VerticalScaleSearch.best(cloud, space.relief, job);
    }

    void requireSomeToLeaveOut() {
        if (size() < 2) {
            throw new BadInputException(
                    "All samples lie at one place, so none can be left out. Give two places or more.");
        }
    }

    private void requireVolume() {
        if (!space.isVolume()) {
            throw new IllegalStateException("Only the samples of a volume have heights.");
        }
    }

    /** Some of the samples, one or more, by their place in the cloud. */
    Samples subset(int[] members, Job job) {
        IndexedSamples part = SampleTransforms.subset(cloud, members, job.part(0, 0.5));
        return new Samples(space, part, Spacing.of(part, job.part(0.5, 1)));
    }

    static Vector place(Space space, double x, double y, double z, double value) {
        if (!space.contains(x, y, z) || !Double.isFinite(value)) {
            throw new BadInputException("The sample (%s, %s) = %s needs a real place and a finite value.", x, y, value);
        }
        return space.relief.place(x, y, z);
    }

    /** Collects samples, once. */
    public static final class Builder {
        private final Space space;
        private final List<SurveyLine> lines = new ArrayList<>();
        private Points points = new Points(16);
        private double[] values = new double[16];

        private Builder(Space space) {
            this.space = space;
        }

        /** Makes room for this many more samples at once, which saves copying as they come. */
        public Builder expect(int count) {
            points.resize(points.size + count);
            values = Arrays.copyOf(values, points.size + count);
            return this;
        }

        public Builder add(double x, double y, double value) {
            return add(x, y, 0, value);
        }

        /** Adds a sample at a height, which only a volume takes into account. */
        public Builder add(double x, double y, double z, double value) {
            add(place(space, x, y, z, value), value);
            return this;
        }

        /**
         * Adds a line by its vertices. With one value throughout it is a contour, and is sampled at even steps however
         * densely it was digitised. Otherwise each vertex is a measurement, and only long segments get samples in between.
         */
        public Builder addLine(double[] x, double[] y, double[] vertexValues) {
            Points vertices = new Points(x.length);
            for (int i = 0; i < x.length; i++) {
                vertices.add(place(space, x[i], y[i], 0, vertexValues[i]));
            }
            if (x.length > 0) {
                lines.add(new SurveyLine(space.metric, vertices, vertexValues.clone()));
            }
            return this;
        }

        /** Averages the values at repeated places, and leaves this builder empty. */
        public Samples build(Job job) {
            if (!lines.isEmpty()) {
                sampleLines(job);
            }
            int count = points.size;
            if (count == 0) {
                throw new BadInputException("There are no samples. Give at least one.");
            }
            IndexedSamples cloud = IndexedSamples.of(space.metric, points, values, job.part(0, 0.8));
            points = new Points(0);
            values = new double[0];
            if (cloud.size() < count) {
                job.note("Averaged %,d of %,d samples into others at the same position.", count - cloud.size(), count);
            }
            return new Samples(space, cloud, Spacing.of(cloud, job.part(0.8, 1)));
        }

        private void sampleLines(Job job) {
            int before = points.size;
            double spacing = LineSpacing.of(lines, space.metric, job.part(0, 0));
            LineSpacing.claimSamples(spacing, lines, job);
            for (SurveyLine line : lines) {
                job.progress(0);
                line.sample(spacing, this::add);
            }
            job.note("Took %,d samples along %,d lines.", points.size - before, lines.size());
            lines.clear();
        }

        private void add(Vector position, double value) {
            if (points.size == values.length) {
                values = Arrays.copyOf(values, values.length + values.length / 2 + 16);
            }
            values[points.size] = value;
            points.add(position);
        }
    }
}
