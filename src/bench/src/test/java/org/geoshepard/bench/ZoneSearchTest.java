package org.geoshepard.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.geoshepard.bench.data.GlobeDistribution;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZoneSearchTest {

    @ParameterizedTest
    @EnumSource
    void findsTheSameSamplesAsTheTree(GlobeDistribution distribution) {
        IndexedSamples samples = distribution.samples(5000);
        ZoneSearch zones = new ZoneSearch(samples, 10);
        NearestNeighbours tree = new NearestNeighbours(samples, 10);
        for (int latitude = -89; latitude < 90; latitude += 2) {
            Vector position = GlobeDistribution.SPHERE.positionOf(179.9 + 30 * latitude, latitude);
            tree.find(position);
            assertThat(zones.find(position)).containsExactly(tree.samplesFrom(0));
        }
    }
}
