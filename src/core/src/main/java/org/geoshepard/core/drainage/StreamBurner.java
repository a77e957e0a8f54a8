package org.geoshepard.core.drainage;

import java.util.BitSet;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.Dem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * Lowers the cells under mapped streams, so that each lies below its banks and none rises on the way to the mouth.
 *
 * <p>Maps draw streams in either direction and split them anywhere, so neither is trusted. Lines that share a cell form
 * a network, and the mouth of a network is its lowest loose end.
 */
final class StreamBurner {

    private final Lattice lattice;
    private final float[] heights;
    /** The directions in which a stream leads on from each cell. */
    private final byte[] links;

    private final BitSet channel = new BitSet();

    private StreamBurner(Lattice lattice, float[] heights) {
        this.lattice = lattice;
        this.heights = heights;
        this.links = new byte[heights.length];
    }

    static Dem burn(Dem dem, List<LineString> streams, double depth, Job job) {
        StreamBurner burner = new StreamBurner(
                new Lattice(dem.grid(), job.part(0, 0.2)), dem.grid().cells().clone());
        for (int i = 0; i < streams.size(); i++) {
            job.progress(0.2 + 0.4 * i / streams.size());
            Coordinate[] line = streams.get(i).getCoordinates();
            for (int end = 1; end < line.length; end++) {
                burner.draw(burner.inCells(line[end - 1]), burner.inCells(line[end]));
            }
        }
        if (burner.channel.isEmpty()) {
            throw new BadInputException("streams has no line that crosses the DEM. Check its CRS, or leave it out.");
        }
        job.note("Burnt streams into %,d cells.", burner.channel.cardinality());
        burner.carve(depth, new ProgressTicker(job.part(0.6, 1), burner.channel.cardinality()));
        return dem.withHeights(burner.heights);
    }

    /** The column and row of the cell that holds a place, which may be far off the grid. */
    private Coordinate inCells(Coordinate place) {
        GridSpec spec = lattice.spec;
        return new Coordinate(
                Math.floor((place.x - spec.west()) / spec.cellWidth()),
                Math.floor((spec.north() - place.y) / spec.cellHeight()));
    }

    private void draw(Coordinate from, Coordinate to) {
        if (!from.isValid() || !to.isValid()) {
            return; // A vertex that the map of the DEM cannot show.
        }
        boolean isWide = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
        int along = isWide ? Coordinate.X : Coordinate.Y;
        double start = from.getOrdinate(along);
        double end = to.getOrdinate(along);
        int last = (int) Math.min(Math.max(start, end), (isWide ? lattice.width : lattice.height) - 1);
        int previous = -1;
        for (int at = (int) Math.max(0, Math.min(start, end)); at <= last; at++) {
            double share = start == end ? 0 : (at - start) / (end - start);
            int column = isWide ? at : (int) Math.floor(from.x + share * (to.x - from.x) + 0.5);
            int row = isWide ? (int) Math.floor(from.y + share * (to.y - from.y) + 0.5) : at;
            int cell = lattice.contains(row, column) ? row * lattice.width + column : -1;
            if (cell >= 0 && lattice.has(cell)) {
                channel.set(cell);
                link(cell, previous);
            }
            previous = cell;
        }
    }

    private void link(int cell, int other) {
        for (int rest = lattice.neighbours(cell); rest != 0; rest &= rest - 1) {
            int direction = Compass.first(rest);
            if (lattice.step(cell, direction) == other) {
                links[cell] |= (byte) (1 << direction);
                links[other] |= (byte) (1 << Compass.opposite(direction));
            }
        }
    }

    private void carve(double depth, ProgressTicker pulse) {
        MinHeap mouths = new MinHeap();
        // A ring has no loose end, so other cells may serve once the ends are used up.
        channel.stream()
                .forEach(cell -> mouths.add(
                        Integer.bitCount(links[cell] & Compass.ALL) <= 1 ? heights[cell] : Float.POSITIVE_INFINITY,
                        cell));
        IntList steps = new IntList();
        BitSet seen = new BitSet();
        while (!mouths.isEmpty()) {
            int mouth = mouths.pop();
            if (!seen.get(mouth)) {
                climbFrom(mouth, seen, steps, pulse);
            }
        }
        channel.stream().forEach(cell -> heights[cell] = (float) (lowestBank(cell) - depth));
        while (!steps.isEmpty()) {
            int upper = steps.pop();
            int lower = steps.pop();
            heights[lower] = Math.min(heights[lower], heights[upper]);
        }
    }

    /** Lists the steps of a network from its mouth up, each as a lower and an upper cell. A loop is cut at its top. */
    private void climbFrom(int mouth, BitSet seen, IntList steps, ProgressTicker pulse) {
        MinHeap frontier = new MinHeap();
        frontier.add(heights[mouth], mouth);
        seen.set(mouth);
        while (!frontier.isEmpty()) {
            pulse.beat();
            int cell = frontier.pop();
            for (int rest = links[cell] & Compass.ALL; rest != 0; rest &= rest - 1) {
                int next = lattice.step(cell, Compass.first(rest));
                if (!seen.get(next)) {
                    seen.set(next);
                    steps.add(cell);
                    steps.add(next);
                    frontier.add(heights[next], next);
                }
            }
        }
    }

    private float lowestBank(int cell) {
        float lowest = heights[cell];
        for (int rest = lattice.neighbours(cell); rest != 0; rest &= rest - 1) {
            int next = lattice.step(cell, Compass.first(rest));
            lowest = channel.get(next) ? lowest : Math.min(lowest, heights[next]);
        }
        return lowest;
    }
}
