package org.geoshepard.spark.index;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.spark.fs.HadoopFiles;

/** The page files of an index. The most recently used stay open. Not thread-safe. */
final class PageFiles implements PagedSamples.Storage, AutoCloseable {

    private static final String EXTENSION = ".pages";

    /** A judgement: enough for the shards around one piece of a tile, and far below the limit on open files. */
    private static final int MAX_OPEN = 16;

    private final Path folder;
    private final HadoopFiles fs;
    private final Map<Integer, FSDataInputStream> open = new LinkedHashMap<>(MAX_OPEN, 0.75f, true);

    PageFiles(Path folder, HadoopFiles fs) {
        this.folder = folder;
        this.fs = fs;
    }

    static Path pathOf(Path folder, int file) {
        return new Path(folder, file + EXTENSION);
    }

    static boolean isPageFile(Path file) {
        return file.getName().endsWith(EXTENSION);
    }

    @Override
    public byte[] read(int file, long offset, int length) {
        Path path = pathOf(folder, file);
        return fs.attempt("read", path, system -> {
            FSDataInputStream in = open.get(file);
            if (in == null) {
                if (open.size() == MAX_OPEN) {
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
