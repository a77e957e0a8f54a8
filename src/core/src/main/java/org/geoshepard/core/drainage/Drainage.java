package org.geoshepard.core.drainage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.core.terrain.Derivative;
import org.locationtech.jts.geom.Coordinate;

/**
 * The drainage of a raw DEM: its depressions filled, its flats resolved, and all that follows from that. Immutable.
 *
 * <p>A stream is a cell through which at least {@code streamArea} square metres drain by D8.
 */
public final class Drainage {

    /** The least gradient that an index sees, which keeps the wetness of a flat finite. */
    private static final double LEAST_GRADIENT = 0.001;

    /** An index of a cell, from its specific catchment area in metres and its gradient. */
    @FunctionalInterface
    private interface Formula {
        double of(double catchment, double gradient);
    }

    private final Dem filled;
    private final Lattice lattice;
    private final Receivers d8;

    private Drainage(Dem filled, Receivers d8) {
        this.filled = filled;
        this.lattice = d8.lattice;
        this.d8 = d8;
    }

    public static Drainage of(Dem dem, Job job) {
        Job filling = job.part("Filling depressions", 0, 0.6);
        Lattice lattice = new Lattice(dem.grid(), filling.part(0, 0.05));
        Dem filled = Filler.fill(dem, lattice, filling.part(0.05, 1));
        Receivers d8 = Receivers.steepest(filled, lattice, job.part("Finding directions", 0.6, 0.75));
        FlatResolver.resolve(filled, d8, job.part("Resolving flats", 0.75, 1));
        return new Drainage(filled, d8);
    }

    /** The ground that the DEM's values cover, in square metres. */
    public double area() {
        return IntStream.range(0, lattice.height)
                        .mapToDouble(row -> filled.sizes().area(row) * lattice.width)
                        .sum()
                - lattice.holes()
                        .mapToDouble(cell -> filled.sizes().area(lattice.rowOf(cell)))
                        .sum();
    }

    /** D8 directions in the {@link Encoding#ESRI} encoding. Where water leaves the grid, they point off it. */
    public IntGrid directions(Job job) {
        int[] codes = new int[lattice.size()];
        forEachCell((cell, distances) -> codes[cell] = 1 << d8.direction(cell), job);
        lattice.holes().forEach(cell -> codes[cell] = IntGrid.NO_DATA);
        return IntGrid.wrap(lattice.spec, codes);
    }

    /** D-infinity directions, in radians anticlockwise from east. */
    public Grid angles(Job job) {
        DInfinityRouting facets = new DInfinityRouting(filled, lattice);
        return map(
                (cell, distances) -> {
                    int set = facets.receivers(cell, distances);
                    return facets.angle(cell, set != 0 ? set : 1 << d8.direction(cell), distances);
                },
                job);
    }

    public Flow flow(Routing routing, Job job) {
        if (routing == Routing.D8) {
            return new Flow(d8, filled.sizes(), null);
        }
        FlowPartition divergence =
                routing == Routing.DINF ? new DInfinityRouting(filled, lattice) : new MfdRouting(filled, lattice);
        Receivers receivers = new Receivers(lattice);
        forEachCell(
                (cell, distances) -> {
                    int set = divergence.receivers(cell, distances);
                    receivers.set(cell, set != 0 ? set : d8.of(cell));
                },
                job);
        return new Flow(receivers, filled.sizes(), divergence);
    }

    /** The topographic wetness index, ln(a / tan b), of specific catchment area a and slope b. */
    public Grid wetness(Routing routing, Job job) {
        return index((catchment, gradient) -> Math.log(catchment / Math.max(gradient, LEAST_GRADIENT)), routing, job);
    }

    /** The stream power index, a tan b. */
    public Grid streamPower(Routing routing, Job job) {
        return index((catchment, gradient) -> catchment * gradient, routing, job);
    }

    /** The LS factor of Moore and Burch (1986), relative to a plot 22.13 m long on a slope of 9 %. */
    public Grid lengthSlope(Routing routing, Job job) {
        return index(
                (catchment, gradient) -> Math.pow(catchment / 22.13, 0.4)
                        * Math.pow(gradient / Math.sqrt(1 + gradient * gradient) / 0.0896, 1.3),
                routing,
                job);
    }

    private Grid index(Formula formula, Routing routing, Job job) {
        float[] areas =
                flow(routing, job.part(0, 0.15)).area(null, job.part(0.15, 0.6)).cells();
        float[] slopes = Derivative.SLOPE.of(filled, job.part(0.6, 0.8)).cells();
        return map(
                (cell, distances) -> formula.of(
                        areas[cell] / Math.sqrt(distances[Compass.EAST] * distances[Compass.SOUTH]),
                        Math.tan(Math.toRadians(slopes[cell]))),
                job.part(0.8, 1));
    }

    /** The height above the first stream cell downstream. A cell whose water meets none has no value. */
    public Grid heightAboveDrainage(double streamArea, Job job) {
        BitSet streams = network(streamArea, job.part(0, 0.7)).cells();
        int[] nearest = new int[lattice.size()];
        streams.stream().forEach(cell -> nearest[cell] = cell + 1);
        d8.spreadUpstream(nearest, job.part(0.7, 0.9));
        long astray = IntStream.range(0, nearest.length)
                .filter(cell -> nearest[cell] == Receivers.NO_LABEL && lattice.has(cell))
                .count();
        if (astray > 0) {
            job.note("%,d cells drain off the DEM before they meet a stream, and have no height above one.", astray);
        }
        float[] heights = filled.grid().cells();
        return map(
                (cell, distances) ->
                        nearest[cell] == Receivers.NO_LABEL ? Double.NaN : heights[cell] - heights[nearest[cell] - 1],
                job.part(0.9, 1));
    }

    /** The links of the stream network. Each comes before the one that it flows into. */
    public List<StreamLink> streams(double streamArea, Job job) {
        return network(streamArea, job.part(0, 0.8)).links(job.part(0.8, 1));
    }

    /**
     * The ground that drains straight into each stream link, under the link's id. The ground that meets no stream
     * follows under id 0, so that the watersheds tile the DEM.
     */
    public List<Watershed> watersheds(double streamArea, Job job) {
        int[] outlets = network(streamArea, job.part(0, 0.4)).lastCells();
        return new Catchments(d8, filled.sizes(), outlets).delineate(true, job.part(0.4, 1));
    }

    /**
     * The watersheds of outlets, whose ids count from 1 in the order given. One that lies within another is cut out of
     * it. An outlet that is off the DEM, or snaps to the cell of an earlier one, is reported and has no watershed.
     *
     * @param snapDistance how far an outlet may move to reach a stream, in metres
     */
    public List<Watershed> watersheds(List<Coordinate> outlets, double snapDistance, Job job) {
        int[] cells = new OutletSnapper(lattice, filled.sizes(), d8Areas(job.part(0, 0.3)))
                .snap(outlets, snapDistance, job.part(0.3, 0.4));
        return new Catchments(d8, filled.sizes(), cells).delineate(false, job.part(0.4, 1));
    }

    private StreamNetwork network(double streamArea, Job job) {
        return new StreamNetwork(filled, d8, d8Areas(job.part(0, 0.8)), streamArea, job.part(0.8, 1));
    }

    private float[] d8Areas(Job job) {
        return flow(Routing.D8, job).area(null, job).cells();
    }

    private interface CellAction {
        void on(int cell, double[] distances);
    }

    private interface CellValue {
        double at(int cell, double[] distances);
    }

    private Grid map(CellValue value, Job job) {
        float[] cells = new float[lattice.size()];
        Arrays.fill(cells, Grid.NO_DATA);
        forEachCell((cell, distances) -> cells[cell] = Grid.cellOf(value.at(cell, distances)), job);
        return Grid.wrap(lattice.spec, cells);
    }

    /** In parallel, on the cells that have a height. */
    private void forEachCell(CellAction action, Job job) {
        job.forEach(lattice.height, row -> {
            double[] distances = Compass.distances(filled.sizes(), row);
            for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
                if (lattice.has(cell)) {
                    action.on(cell, distances);
                }
            }
        });
    }
}
