package org.geoshepard.core.drainage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.GridSpec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns labelled cells into valid polygons that share their edges vertex for vertex.
 *
 * <p>A polygon is a piece: cells of one label that are joined by their sides. Where a piece touches itself at a corner,
 * the ring crosses over to the other cell. A ring then goes round one part of what is outside the piece, and so never
 * touches itself, which is what validity asks.
 */
final class Outlines {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Lattice lattice;
    /** The labels, in which each cell of a piece that has been found holds a negative number of that piece's own. */
    private final int[] cells;
    /** The cells whose north side is on a ring that has been traced. */
    private final BitSet traced = new BitSet();

    private Outlines(int[] labels, Lattice lattice) {
        this.cells = labels;
        this.lattice = lattice;
    }

    /** The shape of each label from 0 up to {@code count}. Cells labelled -1 are in none. The labels are overwritten. */
    static List<MultiPolygon> trace(int[] labels, int count, Lattice lattice, Job job) {
        Outlines outlines = new Outlines(labels, lattice);
        IntList pieceLabels = outlines.findPieces(new ProgressTicker(job.part(0, 0.6), labels.length));
        List<List<LinearRing>> rings = listsOf(pieceLabels.size());
        for (int row = 0; row < lattice.height; row++) {
            job.progress(0.6 + 0.4 * row / lattice.height);
            outlines.traceRings(row, rings);
        }
        List<List<Polygon>> polygons = listsOf(count);
        for (int piece = 0; piece < rings.size(); piece++) {
            // The scan meets the northernmost side of a piece first, and that is on its shell.
            List<LinearRing> own = rings.get(piece);
            polygons.get(pieceLabels.get(piece))
                    .add(GEOMETRY.createPolygon(own.get(0), own.stream().skip(1).toArray(LinearRing[]::new)));
        }
        return polygons.stream()
                .map(parts -> GEOMETRY.createMultiPolygon(parts.toArray(Polygon[]::new)))
                .toList();
    }

    private static <T> List<List<T>> listsOf(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    /** Turns the index of a piece into the number that marks its cells, and back. */
    private static int flip(int piece) {
        return -2 - piece;
    }

    /** Marks the pieces, and returns the label of each. */
    private IntList findPieces(ProgressTicker pulse) {
        IntList labels = new IntList();
        IntList open = new IntList();
        for (int start = 0; start < cells.length; start++) {
            int label = cells[start];
            if (label < 0) {
                continue;
            }
            cells[start] = flip(labels.size());
            labels.add(label);
            open.add(start);
            while (!open.isEmpty()) {
                pulse.beat();
                int cell = open.pop();
                for (int side = 0; side < 8; side += 2) {
                    int next = lattice.step(cell, side);
                    if (Compass.holds(lattice.neighbours(cell), side) && cells[next] == label) {
                        cells[next] = cells[start];
                        open.add(next);
                    }
                }
            }
        }
        return labels;
    }

    private void traceRings(int row, List<List<LinearRing>> rings) {
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            if (cells[cell] != Receivers.NO_LABEL && beside(cell, Compass.NORTH) != cells[cell] && !traced.get(cell)) {
                rings.get(flip(cells[cell])).add(ringFrom(cell));
            }
        }
    }

    private int beside(int cell, int direction) {
        return Compass.holds(lattice.neighbours(cell), direction)
                ? cells[lattice.step(cell, direction)]
                : Receivers.NO_LABEL;
    }

    /** Walks along the sides of cells with the piece on the left, so that shells run anticlockwise. */
    private LinearRing ringFrom(int start) {
        List<Coordinate> ring = new ArrayList<>();
        int cell = start;
        int side = Compass.NORTH;
        do {
            if (side == Compass.NORTH) {
                traced.set(cell);
            }
            int corner = (side - 1) & 7;
            int ahead = (side - 2) & 7;
            // A straight side keeps a vertex where the piece across it changes, as that piece has one there.
            if (beside(cell, ahead) != cells[start] || beside(cell, corner) != beside(cell, side)) {
                ring.add(cornerOf(cell, corner));
            }
            if (beside(cell, corner) == cells[start]) {
                cell = lattice.step(cell, corner);
                side = (side + 2) & 7;
            } else if (beside(cell, ahead) == cells[start]) {
                cell = lattice.step(cell, ahead);
            } else {
                side = ahead;
            }
        } while (cell != start || side != Compass.NORTH);
        ring.add(ring.get(0).copy());
        return GEOMETRY.createLinearRing(ring.toArray(Coordinate[]::new));
    }

    private Coordinate cornerOf(int cell, int corner) {
        GridSpec spec = lattice.spec;
        int column = cell % lattice.width + Math.max(0, Compass.RIGHT[corner]);
        int row = lattice.rowOf(cell) + Math.max(0, Compass.DOWN[corner]);
        return new Coordinate(spec.west() + column * spec.cellWidth(), spec.north() - row * spec.cellHeight());
    }
}
