package org.geoshepard.core.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZoneSearchTest {

    @ParameterizedTest
    @EnumSource
    void findsTheSameSamplesAsTheTree(ZoneSearchBenchmark.Spread spread) {
        IndexedSamples cloud = spread.cloud(5000);
        ZoneSearch zones = new ZoneSearch(cloud, 10);
        NearestNeighbours tree = new NearestNeighbours(cloud, 10);
        for (int latitude = -89; latitude < 90; latitude += 2) {
            Vector position = ZoneSearchBenchmark.SPHERE.place(179.9 + 30 * latitude, latitude);
            tree.find(position);
            assertThat(zones.find(position)).containsExactly(tree.samplesFrom(0));
        }
    }
}
