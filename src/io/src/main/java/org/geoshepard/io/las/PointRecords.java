package org.geoshepard.io.las;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASquantizer;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import com.github.mreutegg.laszip4j.laszip.LasItemsFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;

/**
 * Iterates over the point data records of a LAS or LAZ file. Only the decoder of laszip4j is used: its reader opens other
 * files, prints its errors, and stops silently at the end of a truncated file.
 */
final class PointRecords {

    /** From this format on, the classification has a byte of its own. In earlier ones it shares a byte with three flags. */
    private static final int FIRST_EXTENDED_FORMAT = 6;

    /** The size of the decoder's models for each byte of a record, in up to four contexts. */
    private static final int MODEL_BYTES = 4 * 2500;

    /** The layers to decompress besides x and y. Skipping the others is faster, and laszip4j fails on constant colours. */
    private static final int LAYERS = LASzip.LASZIP_DECOMPRESS_SELECTIVE_Z
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_INTENSITY;

    private final Source source;
    private final LasHeader header;
    private final LASreadPoint decoder = new LASreadPoint(LAYERS);
    private final LASpoint point = new LASpoint();
    private long pointsRead;

    PointRecords(BinaryFile file) {
        this.source = file.source();
        this.header = LasHeader.of(file);
        LASzip compression = header.isCompressed() ? compression() : null;
        LASitem[] items = compression != null
                ? compression.items
                : LasItemsFactory.getItems(
                        (byte) header.format(), (char) header.recordLength(), LASzip.LASZIP_COMPRESSOR_NONE);
        if (!point.init(new LASquantizer(), items.length, items, null)
                || !decoder.setup(items.length, items, compression)
                || !decoder.init(new LasByteStream(file, header))) {
            throw source.corrupt("its compression is unknown");
        }
    }

    private LASzip compression() {
        ByteBuffer record = header.vlr(LasHeader.LASZIP);
        int count = record.limit() < 34 ? 0 : record.getChar(32);
        if (count == 0 || record.limit() < 34 + 6 * count) {
            throw source.corrupt("its LASzip VLR is missing or incomplete");
        }
        LASzip compression = new LASzip();
        compression.compressor = record.getChar(0);
        compression.coder = record.getChar(2);
        compression.chunk_size = record.getInt(12);
        compression.num_items = (char) count;
        compression.items = IntStream.range(0, count)
                .mapToObj(i -> itemAt(record, 34 + 6 * i))
                .toArray(LASitem[]::new);
        LASitem.Type first = header.format() < FIRST_EXTENDED_FORMAT ? LASitem.Type.POINT10 : LASitem.Type.POINT14;
        if (compression.items[0].type != first
                || Arrays.stream(compression.items).mapToInt(item -> item.size).sum() != header.recordLength()) {
            throw source.corrupt("its LASzip VLR does not match its point data record format");
        }
        source.requireRoomFor((long) MODEL_BYTES * header.recordLength());
        return compression;
    }

    private LASitem itemAt(ByteBuffer record, int offset) {
        if (record.getChar(offset) >= LASitem.Type.values().length) {
            throw source.corrupt("its LASzip VLR has an unknown item type");
        }
        return new LASitem(
                LASitem.Type.fromOrdinal(record.getChar(offset)),
                record.getChar(offset + 2),
                record.getChar(offset + 4));
    }

    /** Moves to the next point, if there is one. */
    boolean next() {
        boolean hasMore = pointsRead < header.count();
        if (hasMore ? !decoder.read(point.PointRecords) : !decoder.check_end()) {
            throw source.corrupt(String.format(
                    Locale.ROOT, "decoding fails after %,d of its %,d points", pointsRead, header.count()));
        }
        pointsRead += hasMore ? 1 : 0;
        return hasMore;
    }

    double x() {
        return header.scales().get(0).of(point.getX());
    }

    double y() {
        return header.scales().get(1).of(point.getY());
    }

    double z() {
        return header.scales().get(2).of(point.getZ());
    }

    int intensity() {
        return point.getIntensity();
    }

    int classification() {
        return point.getClassification() & (header.format() < FIRST_EXTENDED_FORMAT ? 0x1F : 0xFF);
    }

    /** The withheld flag, which marks a point as deleted. */
    boolean isWithheld() {
        return point.getWithheld_flag() != 0;
    }

    LasHeader header() {
        return header;
    }
}
