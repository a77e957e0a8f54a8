package org.geoshepard.wps.internal.sample;

import java.util.List;
import java.util.Optional;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * What the values of a survey are.
 *
 * @param attribute the one that holds them, or empty if any layer has them in z
 * @param isHeight whether they are heights, so that results in their unit carry the vertical CRS
 */
public record Quantity(Optional<String> attribute, boolean isHeight) {
    static final Quantity Z = new Quantity(Optional.empty(), true);
    static final Quantity UNKNOWN = new Quantity(Optional.empty(), false);

    /** All layers hold one quantity, so one that is known to hold heights speaks for the rest. */
    public static Quantity of(List<Vertices> all, boolean isVolume, boolean isTerrain) {
        List<Vertices> layers = all.stream().filter(layer -> layer.size() > 0).toList();
        if (layers.stream().anyMatch(layer -> layer.layer().values().isZ())) {
            return Z;
        }
        boolean isHeight =
                layers.stream().anyMatch(layer -> layer.layer().isVertical() || (isTerrain && !layer.differsFromZ()));
        return new Quantity(Optional.of(layers.get(0).layer().values().name()), isHeight && !isVolume);
    }

    /** Records the attribute in a raster of these values, for its legend. */
    public GridCoverage2D label(GridCoverage2D coverage) {
        return attribute.map(name -> Coverages.withQuantity(coverage, name)).orElse(coverage);
    }
}
