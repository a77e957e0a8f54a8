package org.geoshepard.spark.tile;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.HadoopFiles;

/**
 * Records which tiles of one mosaic are done. The file holds a {@link CacheKey} and then a line for each tile: its name,
 * and its stamp (length and modification time) or the word {@code empty}. A tile counts as done only while the key and
 * its stamp still match.
 */
public final class TileCheckpoint {

    private static final String EMPTY = "empty";

    private final Path file;
    private final String key;
    private final HadoopFiles fs;
    private final Map<String, String> stamps = new TreeMap<>();

    public TileCheckpoint(Path file, String key, Mosaic mosaic, HadoopFiles fs) {
        this.file = file;
        this.key = key;
        this.fs = fs;
        List<String> lines = new String(fs.read(file).orElse(new byte[0]), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.indexOf(key) == 0) {
            Map<String, String> found = fs.list(mosaic.folder()).stream()
                    .collect(Collectors.toMap(status -> status.getPath().getName(), TileCheckpoint::stampOf));
            lines.stream()
                    .map(line -> line.split(" ", 2))
                    .filter(fields ->
                            fields.length == 2 && (fields[1].equals(EMPTY) || fields[1].equals(found.get(fields[0]))))
                    .forEach(fields -> stamps.put(fields[0], fields[1]));
        }
    }

    public static String stampOf(FileStatus tile) {
        return tile.getLen() + " " + tile.getModificationTime();
    }

    public boolean isDone(Tile tile) {
        return stamps.containsKey(tile.fileName());
    }

    public boolean hasFile(Tile tile) {
        return !stamps.getOrDefault(tile.fileName(), EMPTY).equals(EMPTY);
    }

    /** A tile without a stamp is all NoData, and has no file. */
    void markDone(Tile tile, Optional<String> stamp) {
        stamps.put(tile.fileName(), stamp.orElse(EMPTY));
    }

    void save() {
        StringBuilder text = new StringBuilder(key).append('\n');
        stamps.forEach(
                (name, stamp) -> text.append(name).append(' ').append(stamp).append('\n'));
        fs.writeText(file, text.toString());
    }
}
