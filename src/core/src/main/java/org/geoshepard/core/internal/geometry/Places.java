package org.geoshepard.core.internal.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.MapCoordinates;

/** Writes positions for messages. */
public final class Places {
    /** A message drops so many decimals, which leaves a hundredth of a unit of length or a millionth of a degree. */
    private static final int DROPPED_DECIMALS = 2;

    private Places() {}

    /** The {@link #coordinatesOf} a position, shortened and with commas. */
    public static String describe(Vector position, Metric metric, Job job) {
        return coordinatesOf(position, metric, job).stream()
                .map(each -> each.setScale(each.scale() - DROPPED_DECIMALS, RoundingMode.HALF_UP)
                        .toPlainString())
                .collect(Collectors.joining(", "));
    }

    /** Those of the user's map, or else ground units, or longitude and latitude. */
    public static List<BigDecimal> coordinatesOf(Vector position, Metric metric, Job job) {
        if (job.mapCoordinates().isPresent()) {
            return job.mapCoordinates().get().of(position.x(), position.y(), position.z());
        }
        double[] location = locationOf(position, metric);
        return Arrays.stream(location)
                .mapToObj(each -> MapCoordinates.rounded(each, metric.curvature() != 0))
                .toList();
    }

    /** The inverse of {@link Metric#positionOf}, and in a volume all three coordinates. */
    public static double[] locationOf(Vector position, Metric metric) {
        return metric.curvature() == 0
                ? IntStream.range(0, metric.axes()).mapToDouble(position::along).toArray()
                : new double[] {Sphere.longitudeOf(position), Sphere.latitudeOf(position)};
    }
}
