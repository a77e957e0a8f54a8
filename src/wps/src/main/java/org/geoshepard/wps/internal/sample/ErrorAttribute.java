package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * Reads the standard error of each sample. A sample whose error is missing or negative takes the median of its layer, or
 * else that of the survey.
 */
public final class ErrorAttribute implements SampleAttribute {
    public static final Input<Optional<String>> INPUT = Input.of("errorAttr", "Error attribute", ValueType.TEXT)
            .help(
                    "The numeric attribute that holds the standard error of each sample, in the unit of its value. Precise samples are"
                            + " honoured and poor ones smoothed. Of several names with commas, each layer uses the first that it has.")
            .optional("equal errors of unknown size");

    private final String names;
    private final NoData noData;
    private final IdentityHashMap<DataLayer, SampleValues> sources = new IdentityHashMap<>();

    private ErrorAttribute(String names, NoData noData) {
        this.names = names;
        this.noData = noData;
    }

    static Optional<SampleAttribute> of(Arguments arguments) {
        return arguments.get(INPUT).map(names -> new ErrorAttribute(names.strip(), NoData.of(arguments)));
    }

    @Override
    public ToDoubleFunction<SimpleFeature> readerOf(DataLayer layer) {
        SampleValues source = SampleValues.named(layer.features().getSchema(), INPUT.name(), names);
        sources.put(layer, source);
        return feature -> {
            double error = source.valueOf(feature);
            return noData.isMissing(error) ? Double.NaN : error;
        };
    }

    @Override
    public void followHeights(Vertices layer, double factor) {
        double[] errors = layer.column(this);
        Arrays.setAll(errors, i -> Math.abs(factor) * errors[i]);
    }

    @Override
    public void complete(List<Vertices> layers, Job job) {
        layers.forEach(layer -> sourceOf(layer).requireNumbers(layer.layer().name(), layer.features()));
        if (layers.stream().allMatch(layer -> sourceOf(layer).isZ())) {
            throw new BadInputException(
                    "errorAttr: data has no attribute \"%s\". %s",
                    names, sourceOf(layers.get(0)).alternatives());
        }
        double typical = medianOf(layers);
        if (Double.isNaN(typical)) {
            throw new BadInputException(
                    "errorAttr \"%s\" is empty or negative at every sample. Name an attribute that holds standard errors. %s",
                    names, sourceOf(layers.get(0)).alternatives());
        }
        report(layers, job);
        for (Vertices layer : layers) {
            double[] errors = layer.column(this);
            if (!Arrays.stream(errors).allMatch(error -> error >= 0)) {
                double own = medianOf(List.of(layer));
                double substitute = Double.isNaN(own) ? typical : own;
                Arrays.setAll(errors, i -> errors[i] >= 0 ? errors[i] : substitute);
            }
        }
    }

    private SampleValues sourceOf(Vertices layer) {
        return Objects.requireNonNull(sources.get(layer.layer()));
    }

    /** Of the errors above 0, as a sample of unknown error is unlikely to be exact. It is NaN if none is valid. */
    private double medianOf(List<Vertices> layers) {
        double[] positive = errorsIn(layers).filter(error -> error > 0).sorted().toArray();
        if (positive.length == 0) {
            return errorsIn(layers).anyMatch(error -> error == 0) ? 0 : Double.NaN;
        }
        return positive[(positive.length - 1) / 2];
    }

    private DoubleStream errorsIn(List<Vertices> layers) {
        return layers.stream().flatMapToDouble(layer -> Arrays.stream(layer.column(this)));
    }

    private void report(List<Vertices> layers, Job job) {
        String substituted = "They take the median error of their layer, or else of the others.";
        describe(layers, Double::isNaN, "errorsMissing", job)
                .ifPresent(samples -> job.warn("errorAttr gives no error for %s. %s", samples, substituted));
        describe(layers, error -> error < 0, "errorsNegative", job)
                .ifPresent(samples -> job.warn(
                        "errorAttr is negative, which no standard error is, for %s. %s", samples, substituted));
        describe(layers, error -> error == 0, "errorsZero", job)
                .ifPresent(samples -> job.note(
                        "errorAttr is 0 for %s. They are taken as exact; leave it empty where it is unknown.",
                        samples));
    }

    /** Counts the samples whose error passes a test, and names the first, if there are any. */
    private Optional<String> describe(List<Vertices> layers, DoublePredicate test, String countName, Job job) {
        long count = errorsIn(layers).filter(test).count();
        if (count == 0) {
            return Optional.empty();
        }
        job.count(countName, count);
        return layers.stream()
                .flatMap(layer -> layer.originsOf(i -> test.test(layer.column(this)[i]), 1).stream())
                .findFirst()
                .map(first -> String.format(
                        Locale.ROOT,
                        "%,d of %,d samples, the first %s",
                        count,
                        errorsIn(layers).count(),
                        first));
    }
}
