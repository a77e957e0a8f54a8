package org.geoshepard.core.drainage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The cells that drain enough ground to be streams, cut into links at their junctions. */
final class StreamNetwork {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** What a link takes as a feature, and a cell as a vertex of its line or of its watershed's outline. */
    private static final long BYTES_PER_LINK = 1000;

    private static final long BYTES_PER_CELL = 100;

    private final Dem dem;
    private final Receivers d8;
    private final Lattice lattice;
    private final float[] areas;
    private final BitSet cells = new BitSet();
    /** The first cell of each link, upstream links first. */
    private final IntList heads = new IntList();

    private final IntList lastCells = new IntList();
    private final Map<Integer, Integer> idOfHead = new HashMap<>();

    StreamNetwork(Dem dem, Receivers d8, float[] areas, double streamArea, Job job) {
        this.dem = dem;
        this.d8 = d8;
        this.lattice = d8.lattice;
        this.areas = areas;
        // Rounded as the areas are, so that a threshold of a whole number of cells takes in a cell with just that many.
        float least = (float) streamArea;
        float largest = 0;
        for (int cell = 0; cell < areas.length; cell++) {
            largest = Math.max(largest, areas[cell]);
            if (areas[cell] >= least) {
                cells.set(cell);
            }
        }
        if (cells.isEmpty()) {
            throw new BadInputException(
                    "threshold is %.4g km2, but no cell drains more than %.4g km2. Give a smaller one.",
                    streamArea / 1e6, largest / 1e6);
        }
        int count = cells.cardinality();
        // A tree has fewer links than twice its sources.
        long links = 2 * cells.stream().filter(cell -> inflows(cell) == 0).count();
        job.claim(
                BYTES_PER_LINK * links + BYTES_PER_CELL * count,
                String.format(Locale.ROOT, "the %,d cells that pass the threshold", count));
        cutIntoLinks(new ProgressTicker(job, count));
    }

    /** Runs down from each source, and on through each junction that it is the last to reach. */
    private void cutIntoLinks(ProgressTicker pulse) {
        Map<Integer, Integer> arrivals = new HashMap<>();
        cells.stream().filter(cell -> inflows(cell) == 0).forEach(source -> {
            int cell = source;
            do {
                heads.add(cell);
                idOfHead.put(cell, heads.size());
                while (d8.of(cell) != 0 && inflows(d8.next(cell)) == 1) {
                    pulse.beat();
                    cell = d8.next(cell);
                }
                lastCells.add(cell);
                if (d8.of(cell) == 0) {
                    return;
                }
                cell = d8.next(cell);
            } while (arrivals.merge(cell, 1, Integer::sum) == inflows(cell));
        });
    }

    private int inflows(int cell) {
        int count = 0;
        for (int rest = lattice.neighbours(cell); rest != 0; rest &= rest - 1) {
            int direction = Compass.first(rest);
            int other = lattice.step(cell, direction);
            count += cells.get(other) && Compass.holds(d8.of(other), Compass.opposite(direction)) ? 1 : 0;
        }
        return count;
    }

    BitSet cells() {
        return cells;
    }

    /** The last cell of each link, which lies just above the junction. */
    int[] lastCells() {
        return IntStream.range(0, lastCells.size()).map(lastCells::get).toArray();
    }

    List<StreamLink> links(Job job) {
        List<StreamLink> links = new ArrayList<>();
        // By id, of the links that flow in: the highest order, how many have it, and their sources. Slot 0 is a sink.
        int[] highest = new int[heads.size() + 1];
        int[] peers = new int[highest.length];
        int[] sources = new int[highest.length];
        for (int id = 1; id <= heads.size(); id++) {
            job.progress((double) id / heads.size());
            StreamLink link = trace(id, peers[id] == 1 ? highest[id] : highest[id] + 1, Math.max(1, sources[id]));
            links.add(link);
            int below = link.downstream();
            sources[below] += link.shreve();
            if (link.strahler() > highest[below]) {
                highest[below] = link.strahler();
                peers[below] = 1;
            } else if (link.strahler() == highest[below]) {
                peers[below]++;
            }
        }
        return links;
    }

    private StreamLink trace(int id, int strahler, int shreve) {
        int head = heads.get(id - 1);
        int last = lastCells.get(id - 1);
        List<Coordinate> line = new ArrayList<>();
        double length = 0;
        for (int cell = head; cell != last; cell = d8.next(cell)) {
            line.add(lattice.centreOf(cell));
            length += stepLength(cell);
        }
        line.add(lattice.centreOf(last));

        boolean leaves = d8.of(last) == 0;
        int end = leaves ? last : d8.next(last);
        line.add(leaves ? edgeOf(last) : lattice.centreOf(end));
        length += leaves ? stepLength(last) / 2 : stepLength(last);
        float[] heights = dem.grid().cells();
        return new StreamLink(
                id,
                leaves ? 0 : Objects.requireNonNull(idOfHead.get(end)),
                strahler,
                shreve,
                length,
                Math.abs((double) heights[head] - heights[end]) * dem.heightUnit() / length,
                areas[last],
                GEOMETRY.createLineString(line.toArray(Coordinate[]::new)));
    }

    private double stepLength(int cell) {
        return Compass.distances(dem.sizes(), lattice.rowOf(cell))[d8.direction(cell)];
    }

    /** Where water crosses the edge of the DEM. Ending there gives a line even to a link of one cell. */
    private Coordinate edgeOf(int cell) {
        Coordinate centre = lattice.centreOf(cell);
        int direction = lattice.wayOut(cell);
        return new Coordinate(
                centre.x + Compass.RIGHT[direction] * lattice.spec.cellWidth() / 2,
                centre.y - Compass.DOWN[direction] * lattice.spec.cellHeight() / 2);
    }
}
