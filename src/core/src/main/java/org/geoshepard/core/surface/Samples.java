package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** Values at distinct places, one or more. Immutable. */
public final class Samples {

    final Space space;
    final Cloud cloud;
    final Spacing spacing;

    private Samples(Space space, Cloud cloud, Spacing spacing) {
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

    /** Some of the samples, one or more, by their place in the cloud. */
    Samples subset(List<Integer> members, Job job) {
        Points points = new Points(members.size());
        members.forEach(member -> points.add(cloud.points().get(member)));
        Cloud part = Cloud.of(
                space.metric, points, members.stream().mapToDouble(cloud::value).toArray(), job.part(0, 0.5));
        return new Samples(space, part, Spacing.of(part, job.part(0.5, 1)));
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

        public Builder add(double x, double y, double value) {
            add(place(x, y, value), value);
            return this;
        }

        /**
         * Adds a line by its vertices. With one value throughout it is a contour, and is sampled at even steps however
         * densely it was digitised. Otherwise each vertex is a measurement, and only long segments get samples in between.
         */
        public Builder addLine(double[] x, double[] y, double[] vertexValues) {
            Points vertices = new Points(x.length);
            for (int i = 0; i < x.length; i++) {
                vertices.add(place(x[i], y[i], vertexValues[i]));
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
            Cloud cloud = Cloud.of(space.metric, points, values, job.part(0, 0.8));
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
            for (SurveyLine line : lines) {
                job.progress(0);
                line.sample(spacing, this::add);
            }
            job.note("Took %,d samples along %,d lines.", points.size - before, lines.size());
            lines.clear();
        }

        private Vector place(double x, double y, double value) {
            if (!space.contains(x, y) || !Double.isFinite(value)) {
                throw new BadInputException(
                        "The sample (%s, %s) = %s needs a real place and a finite value.", x, y, value);
            }
            return space.metric.place(x, y);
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
