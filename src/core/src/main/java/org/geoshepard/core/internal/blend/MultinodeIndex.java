package org.geoshepard.core.internal.blend;

import java.util.Arrays;
import java.util.Comparator;
import org.geoshepard.core.internal.geometry.Points;

/**
 * Lists stencils under their nodes. A sample beside a dense track can be a node of thousands, which would make every
 * position near it slow, so it lists only the smallest. The others are still listed under their other nodes. Immutable.
 */
final class MultinodeIndex {
    /** A sample lists this many stencils, or more if they are large. Among even samples, none is in so many. */
    private static final int MOST = 64;

    private static final int MOST_PER_NODE = 4;

    private final int[][] stencilsAt;
    private final int[][] listers;

    /** The stencils have up to {@code size} nodes each. */
    MultinodeIndex(Points points, int[][] stencils, int size) {
        this.stencilsAt = invert(stencils, points.size);
        this.listers = stencils.clone();
        int most = Math.max(MOST, MOST_PER_NODE * size);
        double[] radii = Arrays.stream(stencils).mapToDouble(points::radiusOf).toArray();
        for (int sample = 0; sample < points.size; sample++) {
            if (stencilsAt[sample].length > most) {
                keepSmallest(sample, most, radii);
            }
        }
    }

    private static int[][] invert(int[][] stencils, int samples) {
        int[] counts = new int[samples];
        Arrays.stream(stencils).flatMapToInt(Arrays::stream).forEach(node -> counts[node]++);
        int[][] stencilsAt = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int stencil = 0; stencil < stencils.length; stencil++) {
            for (int node : stencils[stencil]) {
                stencilsAt[node][--counts[node]] = stencil;
            }
        }
        return stencilsAt;
    }

    private void keepSmallest(int sample, int most, double[] radii) {
        int[] bySize = Arrays.stream(stencilsAt[sample])
                .boxed()
                .sorted(Comparator.comparingDouble(stencil -> radii[stencil]))
                .mapToInt(Integer::intValue)
                .toArray();
        stencilsAt[sample] = Arrays.copyOf(bySize, most);
        for (int i = most; i < bySize.length; i++) {
            listers[bySize[i]] = Arrays.stream(listers[bySize[i]])
                    .filter(node -> node != sample)
                    .toArray();
        }
    }

    int[] stencilsAt(int sample) {
        return stencilsAt[sample];
    }

    /** The nodes under which a stencil is listed. */
    int[] listersOf(int stencil) {
        return listers[stencil];
    }
}
