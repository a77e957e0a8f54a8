package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The optional columns of some samples, with one row per sample. An absent column takes no memory. Immutable.
 *
 * <p>Duplicate points are merged by these rules, none of which depends on the order of the rows, even in round-off:
 *
 * <ul>
 *   <li>Counts are summed, and so are weights, as the precisions of independent measurements are.
 *   <li>The value and each covariate become their weighted means, which preserves any linear relation between them.
 *   <li>Each component of the gradient becomes its weighted mean over the rows that have it, or NaN if none has.
 * </ul>
 *
 * <p>Without a column of weights the means are those of all readings, and the merged samples have no weights either.
 */
public final class Columns {

    public static final Columns NONE = new Columns(Map.of(), 0, new double[0], Weighting.NONE);

    /** The limits on a weight, which keep sums of weights and their products with values within range. */
    public static final double MIN_WEIGHT = 1e-100;

    private static final double MAX_WEIGHT = 1e100;

    /** One array for the weights, one for each covariate, and one for each component of the gradient. */
    private final Map<Column, List<double[]>> arrays;

    private final int size;

    /** The number of readings of each sample, or empty if each has one. */
    private final double[] counts;

    private final Weighting weighting;

    private Columns(Map<Column, List<double[]>> arrays, int size, double[] counts, Weighting weighting) {
        this.arrays = arrays;
        this.size = size;
        this.counts = counts;
        this.weighting = weighting;
    }

    /** Takes ownership of the number of readings of each sample. */
    Columns withCounts(double[] readings) {
        return new Columns(arrays, readings.length, readings, weighting);
    }

    /** These columns with a change to the way in which weights follow from them. */
    public Columns reweighted(UnaryOperator<Weighting> change) {
        return new Columns(arrays, size, counts, change.apply(weighting));
    }

    /** These columns with a weight for each sample, proportional to the inverse of its error variance. */
    public Columns withWeights(double[] weights) {
        check(weights, "weight", weight -> weight >= MIN_WEIGHT && weight <= MAX_WEIGHT, "from 1e-100 to 1e100");
        return with(Column.WEIGHT, weights);
    }

    /** These columns with one or more covariates, each an array with a number for each sample, or NaN if it has none. */
    public Columns withCovariates(double[] first, double[]... others) {
        double[][] covariates =
                Stream.concat(Stream.of(first), Arrays.stream(others)).toArray(double[][]::new);
        for (double[] covariate : covariates) {
            check(covariate, "covariate", number -> !Double.isInfinite(number), "finite or missing");
        }
        return with(Column.COVARIATE, covariates);
    }

    /**
     * These columns with measured gradients, in which NaN marks a component that was not measured. Components are per
     * ground unit in the sample's own east-north-up frame, so a change of the vertical scale leaves them as they are.
     */
    public Columns withGradients(double[] east, double[] north, double[] up) {
        for (double[] component : List.of(east, north, up)) {
            check(component, "gradient", slope -> !Double.isInfinite(slope), "finite or missing");
        }
        return with(Column.GRADIENT, east, north, up);
    }

    private static void check(double[] array, String name, DoublePredicate isValid, String expected) {
        for (int row = 0; row < array.length; row++) {
            if (!isValid.test(array[row])) {
                throw new BadInputException(
                        "The %s of sample %,d must be %s, not %s.", name, row + 1, expected, array[row]);
            }
        }
    }

    private Columns with(Column column, double[]... components) {
        int rows = isEmpty() ? components[0].length : size;
        if (Arrays.stream(components).anyMatch(component -> component.length != rows)) {
            throw new IllegalArgumentException("All columns must have the same number of rows.");
        }
        Map<Column, List<double[]>> extended = new EnumMap<>(Column.class);
        extended.putAll(arrays);
        extended.put(column, Arrays.stream(components).map(double[]::clone).toList());
        return new Columns(extended, rows, counts, weighting);
    }

    public boolean isEmpty() {
        return arrays.isEmpty() && counts.length == 0;
    }

    public boolean has(Column column) {
        return arrays.containsKey(column) || (column == Column.WEIGHT && weighting.typicalCount() > 0);
    }

    /** Whether some samples may be the means of several readings. */
    public boolean hasCounts() {
        return counts.length > 0;
    }

    /** The number of readings that were merged into a sample. */
    public double count(int sample) {
        return hasCounts() ? counts[sample] : 1;
    }

    /** Whether the weights come from standard errors that the user stated. */
    public boolean hasErrors() {
        return !Double.isNaN(typicalError());
    }

    /** The standard error of a sample whose weight is 1, or NaN. */
    public double typicalError() {
        return weighting.typicalError() * Math.hypot(1, weighting.microscale());
    }

    /** The standard error of a sample, or NaN. That of merged readings is the error of their mean. */
    public double error(int sample) {
        return typicalError() / Math.sqrt(weight(sample));
    }

    /** The number of rows, which is 0 if there are no columns. */
    int size() {
        return size;
    }

    /** The weight of a sample, which is about 1 for a typical one, and 1 if there are no weights. */
    public double weight(int sample) {
        List<double[]> weights = arrays.get(Column.WEIGHT);
        return weights == null ? weighting.ofCount(count(sample)) : weighting.ofGiven(weights.get(0)[sample]);
    }

    /** What a row counts for in a mean. */
    double share(int row) {
        return arrays.containsKey(Column.WEIGHT) ? weight(row) : count(row);
    }

    public int covariateCount() {
        return arrays.getOrDefault(Column.COVARIATE, List.of()).size();
    }

    /** One of the {@link #covariateCount} covariates of a sample. */
    public double covariate(int covariate, int sample) {
        return arrays.getOrDefault(Column.COVARIATE, List.of()).get(covariate)[sample];
    }

    /** The gradient at a sample as east, north and up, with NaN for each component that was not measured. */
    public Vector gradient(int sample) {
        List<double[]> gradient = arrays.get(Column.GRADIENT);
        return gradient == null
                ? new Vector(Double.NaN, Double.NaN, Double.NaN)
                : new Vector(gradient.get(0)[sample], gradient.get(1)[sample], gradient.get(2)[sample]);
    }

    /**
     * Rejects any column but the supported ones, so that none is silently ignored.
     *
     * @param user what is about to use the samples, as the subject of a sentence
     */
    public void requireOnly(Set<Column> supported, String user) {
        List<Column> unsupported = arrays.keySet().stream()
                .filter(column -> !supported.contains(column))
                .toList();
        if (!unsupported.isEmpty()) {
            throw new BadInputException(
                    "%s does not support %s. %s",
                    user,
                    unsupported.stream().map(column -> column.plural).collect(Collectors.joining(" or ")),
                    unsupported.get(0).remedy);
        }
    }

    /** The given rows, in that order. */
    public Columns select(int[] rows) {
        UnaryOperator<double[]> selection =
                array -> Arrays.stream(rows).mapToDouble(row -> array[row]).toArray();
        return isEmpty()
                ? this
                : map(
                        rows.length,
                        (column, array) -> selection.apply(array),
                        hasCounts() ? selection.apply(counts) : counts);
    }

    /**
     * Merges each run of rows into one. {@code starts} has the first row of each run, and lastly the number of rows.
     */
    Columns merge(int[] starts) {
        int runs = starts.length - 1;
        double[] totals = new double[runs == starts[runs] && !hasCounts() ? 0 : runs];
        for (int run = 0; run < totals.length; run++) {
            for (int row = starts[run]; row < starts[run + 1]; row++) {
                totals[run] += count(row);
            }
        }
        return map(
                runs,
                (column, array) -> IntStream.range(0, runs)
                        .mapToDouble(run -> merge(column, array, starts[run], starts[run + 1]))
                        .toArray(),
                totals);
    }

    private double merge(Column column, double[] array, int from, int to) {
        if (to - from == 1) {
            return array[from];
        }
        return column == Column.WEIGHT
                ? Sums.sorted(Arrays.copyOfRange(array, from, to))
                : Sums.weightedMean(array, this::share, from, to);
    }

    private Columns map(int rows, BiFunction<Column, double[], double[]> function, double[] newCounts) {
        Map<Column, List<double[]>> mapped = new EnumMap<>(Column.class);
        arrays.forEach((column, components) -> mapped.put(
                column,
                components.stream().map(array -> function.apply(column, array)).toList()));
        return new Columns(mapped, rows, newCounts, weighting);
    }
}
