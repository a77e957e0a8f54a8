package org.geoshepard.wps.internal.coverage;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.ValueType;

/**
 * The values that mean "missing" in samples or a raster, besides those that its metadata declares: the ones that
 * {@link #INPUT} lists, and the {@link Sentinels} that lie far from the data. Immutable.
 *
 * <pre>{@code
 * NoData given = NoData.of(arguments);
 * Sentinels sentinels = new Sentinels();
 * Arrays.stream(values).filter(value -> !given.isMissing(value)).forEach(sentinels::add);
 * NoData noData = given.withDetected(sentinels, "data", job);
 * }</pre>
 */
public final class NoData implements Serializable {
    private static final long serialVersionUID = 1;

    /** No measurement is this large, but NoData values such as the largest float are. */
    private static final double MIN_MAGNITUDE = 1e30;

    private static final NoData DEFAULT = new NoData(new double[0], true);

    public static final Input<Optional<NoData>> INPUT = Input.of(
                    "noData", "NoData values", ValueType.literal("list of numbers, or none", NoData::parse))
            .help("Values that mean missing, with commas, as in -9999,0. A usual one that lies far outside the other"
                    + " values is detected too, unless the list is or includes none.")
            .optional("those declared or detected");

    private final double[] values;
    private final boolean detects;

    private NoData(double[] values, boolean detects) {
        this.values = values;
        this.detects = detects;
    }

    /** What the caller gave as {@link #INPUT}, before any detection. */
    public static NoData of(Arguments arguments) {
        return arguments.get(INPUT).orElse(DEFAULT);
    }

    private static NoData parse(String input, String text) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*|\\s+", -1));
        // NaN is always missing, but users of GDAL will name it.
        double[] values = words.stream()
                .filter(word -> !word.equals("none") && !word.equals("nan"))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new BadInputException(
                    "%s must be numbers with commas, such as -9999,0, or none, not \"%.40s\".", input, text);
        }
        return new NoData(values, !words.contains("none"));
    }

    /** Whether sentinels are detected. */
    public boolean detects() {
        return detects;
    }

    /** Only the detection, for a quantity that the listed values do not apply to. */
    public NoData withoutListed() {
        return new NoData(new double[0], detects);
    }

    /** Whether a value is NaN, infinite, or too large to be a measurement. */
    public static boolean isImplied(double value) {
        return !(Math.abs(value) < MIN_MAGNITUDE);
    }

    /** Whether a value is implied or listed, or has been detected. */
    public boolean isMissing(double value) {
        for (double missing : values) {
            if (matches(value, missing)) {
                return true;
            }
        }
        return isImplied(value);
    }

    /** Allows for a value such as -9999.9 having been stored in single precision. */
    static boolean matches(double value, double missing) {
        return value == missing || value == (float) missing;
    }

    /**
     * Adds the sentinels that lie far from the other values, with a warning for each. Returns this same object if there
     * are none, or if detection is off.
     *
     * @param sentinels has seen every value of the input that was not missing already
     */
    public NoData withDetected(Sentinels sentinels, String input, Job job) {
        List<Sentinels.Outlier> outliers = detects ? sentinels.outliers() : List.of();
        if (outliers.isEmpty()) {
            return this;
        }
        for (Sentinels.Outlier outlier : outliers) {
            String value = Numbers.plain(outlier.value());
            job.warn(
                    "%s has %,d %s of %s, far from any other and taken as NoData. Give noData %s to confirm this, or"
                            + " noData none if it is a measurement.",
                    input, outlier.count(), outlier.count() == 1 ? "value" : "values", value, value);
            job.count("sentinelValues", outlier.count());
        }
        DoubleStream detected = outliers.stream().mapToDouble(Sentinels.Outlier::value);
        return new NoData(DoubleStream.concat(Arrays.stream(values), detected).toArray(), true);
    }
}
