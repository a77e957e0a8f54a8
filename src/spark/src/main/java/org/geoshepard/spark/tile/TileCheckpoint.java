package org.geoshepard.spark.tile;

import java.awt.Rectangle;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.Monitor;
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.report.CellStatistics;

/**
 * Records which tiles of one mosaic are done. The file holds a {@link CacheKey} and then a line for each tile: its name,
 * and its {@link TileFile} or the word {@code empty}. A tile counts as done only while the key matches and its file is unchanged.
 * Further lines hold the notes and warnings of the fits, for a rerun that does not repeat those.
 */
public final class TileCheckpoint {
    private static final String EMPTY = "empty";
    private static final String NOTE = "note";
    private static final String WARNING = "warning";

    private final Path file;
    private final String key;
    private final HadoopFiles fs;

    /** By name. A tile that is all NoData has no file. */
    private final Map<String, Optional<TileFile>> done = new TreeMap<>();

    private final Set<String> notes = new TreeSet<>();
    private final Set<String> warnings = new TreeSet<>();

    public TileCheckpoint(Path file, String key, Mosaic mosaic, HadoopFiles fs) {
        this.file = file;
        this.key = key;
        this.fs = fs;
        List<String> lines = new String(fs.read(file).orElse(new byte[0]), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.indexOf(key) == 0) {
            Map<String, FileStatus> found = fs.list(mosaic.folder()).stream()
                    .collect(Collectors.toMap(status -> status.getPath().getName(), status -> status));
            lines.stream()
                    .map(line -> line.split(" ", 2))
                    .filter(fields -> fields.length == 2)
                    .forEach(fields -> {
                        Optional<TileFile> intact =
                                TileFile.parse(fields[1]).filter(tile -> tile.isStill(found.get(fields[0])));
                        if (fields[0].equals(NOTE)) {
                            notes.add(fields[1]);
                        } else if (fields[0].equals(WARNING)) {
                            warnings.add(fields[1]);
                        } else if (intact.isPresent() || fields[1].equals(EMPTY)) {
                            done.put(fields[0], intact);
                        }
                    });
        }
    }

    public boolean isDone(Tile tile) {
        return done.containsKey(tile.fileName());
    }

    public boolean hasFile(Tile tile) {
        return done.getOrDefault(tile.fileName(), Optional.empty()).isPresent();
    }

    /** Over the whole grid, once all its tiles are done. */
    public CellStatistics statisticsOf(Rectangle grid) {
        List<TileFile> tiles = done.values().stream().flatMap(Optional::stream).toList();
        long withValue = tiles.stream().mapToLong(TileFile::cellsWithValue).sum();
        return new CellStatistics(
                (float) tiles.stream().mapToDouble(TileFile::min).min().orElse(Double.NaN),
                (float) tiles.stream().mapToDouble(TileFile::max).max().orElse(Double.NaN),
                withValue,
                (long) grid.width * grid.height - withValue);
    }

    void markDone(Tile tile, Optional<TileFile> written) {
        done.put(tile.fileName(), written);
    }

    /** Counts are left out, as neighbouring pieces repeat some fits. */
    void remember(Transcript fits) {
        notes.addAll(fits.notes());
        warnings.addAll(fits.warnings());
    }

    /** Gives each message of the fits once. */
    public void report(Monitor monitor) {
        notes.forEach(monitor::note);
        warnings.forEach(monitor::warn);
    }

    void save() {
        StringBuilder text = new StringBuilder(key).append('\n');
        done.forEach((name, tile) -> text.append(name)
                .append(' ')
                .append(tile.map(TileFile::text).orElse(EMPTY))
                .append('\n'));
        notes.forEach(note -> text.append(NOTE).append(' ').append(note).append('\n'));
        warnings.forEach(
                warning -> text.append(WARNING).append(' ').append(warning).append('\n'));
        fs.writeText(file, text.toString());
    }
}
