package org.geoshepard.spark;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The tiles of one mosaic that are done. It is a file of the {@link CacheKey} and then a line for each tile: its name, and
 * its length and time or the word {@code empty}. A tile counts as done only while all of these still hold.
 */
final class TileCheckpoint {

    private static final String EMPTY = "empty";

    private final Path file;
    private final String recipe;
    private final HadoopFiles disk;
    private final Map<String, String> stamps = new TreeMap<>();

    TileCheckpoint(Path file, String recipe, Mosaic mosaic, HadoopFiles disk) {
        this.file = file;
        this.recipe = recipe;
        this.disk = disk;
        List<String> lines = new String(disk.read(file).orElse(new byte[0]), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.indexOf(recipe) == 0) {
            Map<String, String> found = disk.list(mosaic.folder()).stream()
                    .collect(Collectors.toMap(status -> status.getPath().getName(), TileCheckpoint::stampOf));
            lines.stream()
                    .map(line -> line.split(" ", 2))
                    .filter(words ->
                            words.length == 2 && (words[1].equals(EMPTY) || words[1].equals(found.get(words[0]))))
                    .forEach(words -> stamps.put(words[0], words[1]));
        }
    }

    static String stampOf(FileStatus tile) {
        return tile.getLen() + " " + tile.getModificationTime();
    }

    boolean isDone(Tile tile) {
        return stamps.containsKey(tile.fileName());
    }

    boolean hasFile(Tile tile) {
        return !stamps.getOrDefault(tile.fileName(), EMPTY).equals(EMPTY);
    }

    /** A tile without a stamp is one in which no cell has a value. */
    void enter(Tile tile, Optional<String> stamp) {
        stamps.put(tile.fileName(), stamp.orElse(EMPTY));
    }

    void save() {
        StringBuilder text = new StringBuilder(recipe).append('\n');
        stamps.forEach(
                (name, stamp) -> text.append(name).append(' ').append(stamp).append('\n'));
        disk.writeText(file, text.toString());
    }
}
