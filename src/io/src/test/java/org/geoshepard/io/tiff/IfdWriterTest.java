package org.geoshepard.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class IfdWriterTest {

    @Test
    void aBigTiffIfdHoldsOffsetsPastFourGigabytes() {
        IfdWriter ifd = new IfdWriter(true);
        ifd.putTiles(new long[] {1L << 33}, new long[] {5});

        ByteBuffer bytes = IfdWriter.headerOf(List.of(ifd));

        assertThat(List.of(
                        (long) bytes.getShort(2),
                        bytes.getLong(8),
                        bytes.getLong(16),
                        (long) bytes.getShort(24),
                        bytes.getLong(36)))
                .containsExactly(43L, 16L, 2L, 324L, 1L << 33);
    }
}
