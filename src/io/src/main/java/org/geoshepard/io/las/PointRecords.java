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
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * Steps through the points of a LAS or LAZ file. Only the decoder of laszip4j is used: its reader opens other files, prints
 * its errors, and ends quietly where a file is cut short.
 */
final class PointRecords {

    /** From this format on, the class has a byte of its own. Before, it shares one with three flags. */
    private static final int FIRST_WIDE_FORMAT = 6;

    /** The decoder keeps this much for each byte of a point, in each of up to four contexts. */
    private static final int MODEL_BYTES = 4 * 2500;

    /** The layers to unpack besides x and y. Skipping the others is faster, and laszip4j fails on colours that never change. */
    private static final int LAYERS = LASzip.LASZIP_DECOMPRESS_SELECTIVE_Z
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_INTENSITY;

    private final Source source;
    private final LasHeader header;
    private final LASreadPoint decoder = new LASreadPoint(LAYERS);
    private final LASpoint point = new LASpoint();
    private long done;

    PointRecords(BinaryFile file) {
        this.source = file.source();
        this.header = LasHeader.of(file);
        LASzip packing = header.isCompressed() ? packing() : null;
        LASitem[] items = packing != null
                ? packing.items
                : LasItemsFactory.getItems(
                        (byte) header.format(), (char) header.recordLength(), LASzip.LASZIP_COMPRESSOR_NONE);
        if (!point.init(new LASquantizer(), items.length, items, null)
                || !decoder.setup(items.length, items, packing)
                || !decoder.init(new LasByteStream(file, header))) {
            throw source.damaged("its points are packed in an unknown way");
        }
    }

    private LASzip packing() {
        ByteBuffer record = header.recordOf(LasHeader.LASZIP);
        int count = record.limit() < 34 ? 0 : record.getChar(32);
        if (count == 0 || record.limit() < 34 + 6 * count) {
            throw source.damaged("it does not say how its points are packed");
        }
        LASzip packing = new LASzip();
        packing.compressor = record.getChar(0);
        packing.coder = record.getChar(2);
        packing.chunk_size = record.getInt(12);
        packing.num_items = (char) count;
        packing.items = IntStream.range(0, count)
                .mapToObj(i -> itemAt(record, 34 + 6 * i))
                .toArray(LASitem[]::new);
        LASitem.Type first = header.format() < FIRST_WIDE_FORMAT ? LASitem.Type.POINT10 : LASitem.Type.POINT14;
        if (packing.items[0].type != first
                || Arrays.stream(packing.items).mapToInt(item -> item.size).sum() != header.recordLength()) {
            throw source.damaged("its packing does not fit the format of its points");
        }
        source.claim((long) MODEL_BYTES * header.recordLength());
        return packing;
    }

    private LASitem itemAt(ByteBuffer record, int at) {
        if (record.getChar(at) >= LASitem.Type.values().length) {
            throw source.damaged("its points have an unknown field");
        }
        return new LASitem(
                LASitem.Type.fromOrdinal(record.getChar(at)), record.getChar(at + 2), record.getChar(at + 4));
    }

    /** Moves to the next point, if there is one. */
    boolean next() {
        boolean hasMore = done < header.count();
        if (hasMore ? !decoder.read(point.PointRecords) : !decoder.check_end()) {
            throw source.damaged(
                    String.format(Locale.ROOT, "decoding fails after %,d of its %,d points", done, header.count()));
        }
        done += hasMore ? 1 : 0;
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
        return point.getClassification() & (header.format() < FIRST_WIDE_FORMAT ? 0x1F : 0xFF);
    }

    /** Whether the point counts as deleted. */
    boolean isWithheld() {
        return point.getWithheld_flag() != 0;
    }

    /** The CRS of the file, which is local if it names none. */
    CoordinateReferenceSystem crs() {
        return header.crs(source.path());
    }
}
