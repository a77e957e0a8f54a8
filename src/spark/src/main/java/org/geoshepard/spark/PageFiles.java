package org.geoshepard.spark;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.geoshepard.core.surface.PagedSamples;

/** The files of an index, of which those last read stay open. One per thread. */
final class PageFiles implements PagedSamples.Storage, AutoCloseable {

    private static final String EXTENSION = ".pages";

    /** Enough for the shards round one piece of a tile. */
    private static final int MOST_OPEN = 16;

    private final Path folder;
    private final HadoopFiles disk;
    private final Map<Integer, FSDataInputStream> open = new LinkedHashMap<>(MOST_OPEN, 0.75f, true);

    PageFiles(Path folder, HadoopFiles disk) {
        this.folder = folder;
        this.disk = disk;
    }

    static Path pathOf(Path folder, int file) {
        return new Path(folder, file + EXTENSION);
    }

    static boolean isOne(Path file) {
        return file.getName().endsWith(EXTENSION);
    }

    @Override
    public byte[] read(int file, long offset, int length) {
        Path path = pathOf(folder, file);
        return disk.attempt("read", path, system -> {
            FSDataInputStream in = open.get(file);
            if (in == null) {
                if (open.size() == MOST_OPEN) {
                    IOUtils.closeStream(open.remove(open.keySet().iterator().next()));
                }
                in = system.open(path);
                open.put(file, in);
            }
            byte[] page = new byte[length];
            in.readFully(offset, page);
            return page;
        });
    }

    @Override
    public void close() {
        open.values().forEach(IOUtils::closeStream);
    }
}
