package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;

/** Turns the vertices of a survey into {@link Samples}: all together, or apart for each moment. */
final class SampleIndexer {
    private final Survey survey;
    private final Optional<SampleAttribute> errors;
    private final Optional<SampleAttribute> covariates;

    SampleIndexer(Survey survey, Optional<SampleAttribute> errors, Optional<SampleAttribute> covariates) {
        this.survey = survey;
        this.errors = errors;
        this.covariates = covariates;
    }

    /**
     * Collects the vertices in groups, of which those without any are absent. It can be called once, as it converts them in
     * place to the coordinates of the space, with z in metres.
     *
     * @param grouping the attribute that numbers the groups, without which all are in group 0
     */
    SortedMap<Integer, Samples.Builder> collect(Optional<? extends SampleAttribute> grouping, Job job) {
        SurveyExtent extent = survey.extent();
        int size = survey.layers().stream().mapToInt(Vertices::size).sum();
        long columns = errors.stream().count() + covariates.stream().count();
        job.claim(
                (MemoryEstimates.SAMPLE + MemoryEstimates.SAMPLE_COLUMN * columns) * size,
                String.format(Locale.ROOT, "%,d samples", size));
        SortedMap<Integer, Samples.Builder> groups = new TreeMap<>();
        Function<Integer, Samples.Builder> newGroup =
                number -> Samples.in(extent.space()).expect(grouping.isEmpty() ? size : 1);
        double heightUnit = Crs.heightUnit(extent.fullCrs());
        for (Vertices layer : survey.layers()) {
            double[] z = layer.z();
            extent.project(layer.x(), layer.y(), invalid -> String.join("", layer.originsOf(i -> i == invalid, 1)));
            Arrays.setAll(z, i -> heightUnit * z[i]);
            Optional<double[]> group = grouping.map(layer::column);
            Optional<double[]> error = errors.map(layer::column);
            Optional<double[]> covariate = covariates.map(layer::column);
            layer.forEachPart((from, to) -> {
                Samples.Builder samples =
                        groups.computeIfAbsent(group.isPresent() ? (int) group.get()[from] : 0, newGroup);
                samples.describeNext(
                        error.isPresent() ? error.get()[from] : Double.NaN,
                        covariate.isPresent() ? covariate.get()[from] : Double.NaN);
                add(layer, from, to, samples);
            });
        }
        return groups;
    }

    private static void add(Vertices layer, int from, int to, Samples.Builder samples) {
        double[] x = layer.x();
        double[] y = layer.y();
        double[] values = layer.values();
        if (layer.z().length > 0) {
            for (int i = from; i < to; i++) {
                samples.add(x[i], y[i], layer.z()[i], values[i]);
            }
        } else if (to - from == 1) {
            samples.add(x[from], y[from], values[from]);
        } else {
            samples.addLine(
                    Arrays.copyOfRange(x, from, to),
                    Arrays.copyOfRange(y, from, to),
                    Arrays.copyOfRange(values, from, to));
        }
    }
}
