package org.geoshepard.core.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialFitterTest {

    @ParameterizedTest
    @CsvSource({"NONE, 0", "PLANE, 0", "PLANE, 0.01"})
    void rippasFormulaGivesTheLeaveOneOutError(Trend trend, double smoothing) {
        Random random = new Random(1);
        Points points = new Points(0);
        IntStream.range(0, 25).forEach(i -> points.add(random.nextDouble(), random.nextDouble(), 0));
        IndexedSamples samples =
                IndexedSamples.of(Metric.PLANE, points, random.doubles(25).toArray(), Job.unmonitored());
        RadialModel model = new RadialModel(ClassicKernel.MATERN2, 4, smoothing, 1);
        RadialFitter fitter = new RadialFitter(samples, trend);
        int heldOut = 12;

        fitter.load(IntStream.range(0, 25).filter(sample -> sample != heldOut).toArray());
        double error = fitter.fit(model).jetAt(samples.points().get(heldOut)).value() - samples.value(heldOut);
        fitter.load(IntStream.range(0, 25).toArray());

        assertThat(fitter.leaveOneOut(model, sample -> sample == heldOut)).isCloseTo(Math.abs(error), within(1e-9));
    }
}
