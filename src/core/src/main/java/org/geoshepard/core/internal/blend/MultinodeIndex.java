package org.geoshepard.core.internal.blend;

import java.util.Arrays;
import java.util.Comparator;
import org.geoshepard.core.internal.geometry.Points;

/**
 * An inverted index from samples to the stencils that they are nodes of. A sample beside a dense track can be a node of
 * thousands, which would make every position near it slow, so it lists only the smallest. The others are still listed
 * under their other nodes. Immutable.
 */
final class MultinodeIndex {
    /** A sample lists up to this many stencils, or more if they are large. Uniform samples never reach the limit. */
    private static final int MAX_STENCILS = 64;

    private static final int MAX_STENCILS_PER_NODE = 4;

    private final int[][] stencilsAt;
    private final int[][] indexedNodes;

    /** The stencils have up to {@code size} nodes each. */
    MultinodeIndex(Points points, int[][] stencils, int size) {
        this.stencilsAt = invert(stencils, points.size);
        this.indexedNodes = stencils.clone();
        int limit = Math.max(MAX_STENCILS, MAX_STENCILS_PER_NODE * size);
        double[] radii = Arrays.stream(stencils).mapToDouble(points::radiusOf).toArray();
        for (int sample = 0; sample < points.size; sample++) {
            if (stencilsAt[sample].length > limit) {
                keepSmallest(sample, limit, radii);
            }
        }
    }

    private static int[][] invert(int[][] stencils, int sampleCount) {
        int[] counts = new int[sampleCount];
        Arrays.stream(stencils).flatMapToInt(Arrays::stream).forEach(node -> counts[node]++);
        int[][] stencilsAt = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int stencil = 0; stencil < stencils.length; stencil++) {
            for (int node : stencils[stencil]) {
                stencilsAt[node][--counts[node]] = stencil;
            }
        }
        return stencilsAt;
    }

    private void keepSmallest(int sample, int limit, double[] radii) {
        int[] bySize = Arrays.stream(stencilsAt[sample])
                .boxed()
                .sorted(Comparator.comparingDouble(stencil -> radii[stencil]))
                .mapToInt(Integer::intValue)
                .toArray();
        stencilsAt[sample] = Arrays.copyOf(bySize, limit);
        for (int i = limit; i < bySize.length; i++) {
            indexedNodes[bySize[i]] = Arrays.stream(indexedNodes[bySize[i]])
                    .filter(node -> node != sample)
                    .toArray();
        }
    }

    int[] stencilsAt(int sample) {
        return stencilsAt[sample];
    }

    /** The nodes under which a stencil is listed. */
    int[] indexedNodesOf(int stencil) {
        return indexedNodes[stencil];
    }
}
