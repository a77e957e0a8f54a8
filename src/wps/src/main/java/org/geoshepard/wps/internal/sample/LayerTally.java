package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.sample.Vertices.Skip;

/** What the {@link VertexReader} met in a layer besides its samples. */
final class LayerTally {
    private final Map<Skip, Integer> skips = new EnumMap<>(Skip.class);
    final List<ConstraintLayer.Part> polygons = new ArrayList<>();
    int features;
    boolean differsFromZ;

    void skip(Skip reason) {
        skips.merge(reason, 1, Integer::sum);
    }

    int skipped(Skip reason) {
        return skips.getOrDefault(reason, 0);
    }

    RuntimeException whyEmpty(DataLayer layer) {
        if (features == 0) {
            return new NothingToDrawException(new BadInputException(
                    "%s has no features. Give a layer of points or lines, or widen its filter.", layer.name()));
        }
        if (skipped(Skip.NO_DATA) > 0) {
            return new NothingToDrawException(new BadInputException(
                    "%s has only values that noData lists. Check noData and valueAttr.", layer.name()));
        }
        if (skipped(Skip.NO_Z) > 0) {
            return new BadInputException(
                    "%s has no z coordinates, which a volume needs. Give 3D points, or a column called z.",
                    layer.name());
        }
        if (skipped(Skip.NO_VALUE) > 0) {
            BadInputException noValues = layer.values().noValues(layer.name());
            return layer.values().isZ() ? noValues : new NothingToDrawException(noValues);
        }
        String reasons = Arrays.stream(Skip.values())
                .filter(reason -> skipped(reason) > 0)
                .map(reason -> String.format(Locale.ROOT, "%,d %s", skipped(reason), reason.description))
                .collect(Collectors.joining(", "));
        return new BadInputException("%s has no usable samples: %s. Give points or lines.", layer.name(), reasons);
    }
}
