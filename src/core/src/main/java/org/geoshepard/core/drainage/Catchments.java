package org.geoshepard.core.drainage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.CellSizes;
import org.locationtech.jts.geom.MultiPolygon;

/** Parts a grid among outlets: each cell goes to the first outlet that its water meets. */
final class Catchments {

    private final Receivers d8;
    private final Lattice lattice;
    private final CellSizes sizes;
    private final int[] outlets;

    /** The outlets are distinct cells, or {@link OutletSnapper#DROPPED}. Their ids count from 1. */
    Catchments(Receivers d8, CellSizes sizes, int[] outlets) {
        this.d8 = d8;
        this.lattice = d8.lattice;
        this.sizes = sizes;
        this.outlets = outlets;
    }

    /** With the rest, the ground that meets no outlet comes last, under id 0. */
    List<Watershed> delineate(boolean withRest, Job job) {
        int[] ids = IntStream.rangeClosed(1, outlets.length)
                .filter(id -> outlets[id - 1] != OutletSnapper.DROPPED)
                .toArray();
        int[] labels = new int[lattice.size()];
        Arrays.stream(ids).forEach(id -> labels[outlets[id - 1]] = id);
        d8.spreadUpstream(labels, job.part(0, 0.2));

        double[] areas = new double[outlets.length + 1];
        for (int cell = 0; cell < labels.length; cell++) {
            if (withRest && labels[cell] == Receivers.NO_LABEL && lattice.has(cell)) {
                labels[cell] = 0;
            }
            if (labels[cell] >= 0) {
                areas[labels[cell]] += sizes.area(lattice.rowOf(cell));
            }
        }
        int[] downstream = new int[areas.length];
        for (int id : ids) {
            int outlet = outlets[id - 1];
            downstream[id] = d8.of(outlet) == 0 ? 0 : Math.max(0, labels[d8.next(outlet)]);
        }
        double[] totals = totalsOf(areas, downstream);

        List<MultiPolygon> shapes = Outlines.trace(labels, areas.length, lattice, job.part(0.3, 1));
        List<Watershed> watersheds = new ArrayList<>();
        for (int id : ids) {
            watersheds.add(new Watershed(
                    id, downstream[id], lattice.centreOf(outlets[id - 1]), areas[id], totals[id], shapes.get(id)));
        }
        if (areas[0] > 0) {
            watersheds.add(new Watershed(0, 0, null, areas[0], areas[0], shapes.get(0)));
        }
        return watersheds;
    }

    /** Passes each area down the tree of watersheds, once all those above it are in. */
    private static double[] totalsOf(double[] areas, int[] downstream) {
        double[] totals = areas.clone();
        int[] waiting = new int[areas.length];
        Arrays.stream(downstream).forEach(id -> waiting[id]++);
        for (int start = 1; start < totals.length; start++) {
            for (int id = start; id != 0 && waiting[id] == 0; id = downstream[id]) {
                waiting[id]--;
                waiting[downstream[id]]--;
                totals[downstream[id]] += totals[id];
            }
        }
        return totals;
    }
}
