package org.geoshepard.core.internal.geometry;

import java.util.List;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.math.BigDecimal;
import org.geoshepard.core.MapCoordinates;
import java.util.stream.IntStream;


import org.geoshepard.core.Job;

/** Writes positions for messages. */
public final class Places {
    private Places() {}

    /** The {@link #coordinatesOf} a position, with commas. */
    public static String describe(Vector position, Metric metric, Job job) {
        return coordinatesOf(position, metric, job).stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", "));
    }

    /** Those of the user's map, or else ground units, or longitude and latitude. */
    public static List<BigDecimal> coordinatesOf(Vector position, Metric metric, Job job) {
        if (job.mapCoordinates().isPresent()) {
            return job.mapCoordinates().get().of(position.x(), position.y(), position.z());
        }
        double[] location = locationOf(position, metric);
        return Arrays.stream(location).mapToObj(each -> MapCoordinates.rounded(each, metric.curvature() != 0)).toList();
    }

    /** The inverse of {@link Metric#positionOf}, and in a volume all three coordinates. */
    public static double[] locationOf(Vector position, Metric metric) {
        return metric.curvature() == 0
                ? IntStream.range(0, metric.axes()).mapToDouble(position::along).toArray()
                : new double[] {Sphere.longitudeOf(position), Sphere.latitudeOf(position)};
    }
}
