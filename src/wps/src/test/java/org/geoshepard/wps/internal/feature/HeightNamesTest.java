package org.geoshepard.wps.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HeightNamesTest {
    @Test
    void takesElevationsButNotOtherHeights() {
        assertThat(List.of("Z", "ELEV", "Height (ft)", "top_elev", "groundLevel", "alt_m"))
                .allMatch(HeightNames::matches);
        assertThat(List.of("wave_height", "noise_level", "rain_mm_h", "hz", "zinc"))
                .noneMatch(HeightNames::matches);
    }
}
