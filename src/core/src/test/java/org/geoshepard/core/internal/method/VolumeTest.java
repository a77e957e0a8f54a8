package org.geoshepard.core.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VolumeTest {

    @Test
    @Tag("slow")
    void reproducesALinearFieldBetweenBoreholes() {
        Points points = new Points(0);
        for (int hole = 0; hole < 9; hole++) {
            for (int depth = 0; depth < 200; depth++) {
                points.add(1000 * (hole % 3), 1000 * Math.floorDiv(hole, 3), depth);
            }
        }
        double[] values = IntStream.range(0, points.size)
                .mapToDouble(i -> points.z[i] + points.x[i] / 1000)
                .toArray();
        Job job = Job.unmonitored();
        IndexedSamples samples = IndexedSamples.of(Metric.VOLUME, points, values, job);
        ScalarField field = MethodRegistry.parse("auto")
                .fit(FitProblem.of(samples, Constraints.NONE, job), job)
                .field();
        for (int x = 0; x <= 2000; x += 25) {
            assertThat(field.jetAt(new Vector(x, x / 2.0 + 500, 77.5)).value())
                    .isCloseTo(77.5 + x / 1000.0, within(1e-6));
        }
    }
}
