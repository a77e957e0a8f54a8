package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.geoshepard.core.Internal;
import org.geoshepard.core.internal.covariate.RasterField;
import org.geoshepard.core.internal.geometry.Line;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.Contours;
import org.geoshepard.core.internal.problem.Covariate;
import org.geoshepard.core.internal.problem.Water;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Collects what is known of a surface besides its samples. Shapes are in the coordinates of the space, and their z is a
 * value of the surface or NaN. Each has a name by which the user knows it, for messages.
 */
@Internal
public final class ConstraintBuilder {
    private final Space space;
    private final List<Line> breaklines = new ArrayList<>();
    private final List<Line> faults = new ArrayList<>();
    private final List<Line> centerlines = new ArrayList<>();
    private final List<Line> streams = new ArrayList<>();
    private final List<Water.Outline> outlines = new ArrayList<>();
    private final double metre;
    private Optional<IndexedSamples> waterReturns = Optional.empty();
    private Covariate covariate = Covariate.NONE;

    /** For a surface whose values are heights in a unit of so many metres. */
    public ConstraintBuilder(Space space, double heightUnit) {
        this.space = space;
        this.metre = 1 / heightUnit;
    }

    public void addBreakline(String name, Geometry line) {
        add(name, line, breaklines);
    }

    public void addFault(String name, Geometry line) {
        add(name, line, faults);
    }

    public void addCenterline(String name, Geometry line) {
        add(name, line, centerlines);
    }

    public void addStream(String name, Geometry line) {
        add(name, line, streams);
    }

    private void add(String name, Geometry line, List<Line> kind) {
        space.lineThrough(name, line.getCoordinates()).ifPresent(kind::add);
    }

    /** Adds a valid polygon of water. Its level may be NaN. */
    public void addLake(String name, Polygon outline, double level) {
        outlines.add(new Water.Outline(name, outline, level, true));
    }

    /** Adds a valid polygon with a value, which is taken for a lake if the samples bear that out. */
    public void addPossibleLake(String name, Polygon outline, double level) {
        outlines.add(new Water.Outline(name, outline, level, false));
    }

    /** Sets the heights of the water surface that a point cloud has. */
    public void setWaterReturns(Samples returns) {
        waterReturns = Optional.of(returns.indexed());
    }

    /**
     * Sets the raster of the covariate that the samples have.
     *
     * @param sampler gives its values at arrays of x and y, which it may overwrite, and NaN where it has none. Threads call it concurrently.
     * @param cellSize in ground units
     */
    public void setCovariate(BinaryOperator<double[]> sampler, double cellSize) {
        covariate = new Covariate(new RasterField(space.metric, sampler, cellSize), cellSize, Optional.empty());
    }

    /** The samples, which must not be of a volume, with these constraints. */
    public Samples applyTo(Samples samples) {
        return samples.constrainedBy(new Constraints(
                Contours.NONE,
                new IndexedLines(breaklines),
                new IndexedLines(faults),
                new IndexedLines(centerlines),
                new IndexedLines(streams),
                new Water(List.copyOf(outlines), waterReturns, metre),
                covariate));
    }
}
