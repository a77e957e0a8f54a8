package org.geoshepard.spark.tile;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.raster.Sidecars;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.wps.internal.report.GridSummary;

/** A VRT, and the folder of the same name that holds its tiles. Other files in the folder are left alone. */
public record Mosaic(Path vrt, Path folder) implements Serializable {

    private static final String EXTENSION = ".vrt";

    public static Mosaic at(String input, Path vrt) {
        String name = vrt.getName();
        if (!name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) || name.length() == EXTENSION.length()) {
            throw new BadInputException("%s must be a name that ends in %s, not \"%s\".", input, EXTENSION, name);
        }
        return new Mosaic(vrt, new Path(vrt.getParent(), name.substring(0, name.length() - EXTENSION.length())));
    }

    /** Fails early if the VRT's path is a folder, or the folder's path is a file. */
    public void checkPaths(HadoopFiles fs) {
        if (fs.status(vrt).filter(FileStatus::isDirectory).isPresent()
                || fs.status(folder).filter(FileStatus::isFile).isPresent()) {
            throw new BadInputException(
                    "Cannot write %s: it must be a file, and %s a folder for its tiles.",
                    HadoopFiles.nameOf(vrt), HadoopFiles.nameOf(folder));
        }
    }

    /** Whether writing the mosaic may replace or delete a file. The path must be canonical. */
    public boolean mayReplace(Path file, HadoopFiles fs) {
        Path raster = rasterOf(file);
        return ((Tile.isFileName(raster.getName()) || HadoopFiles.isTemporary(file))
                        && file.getParent().equals(fs.canonical(folder)))
                || (raster.getName().equals(vrt.getName()) && file.getParent().equals(fs.canonical(vrt.getParent())));
    }

    /** The raster that a sidecar describes, or else the file itself. */
    private static Path rasterOf(Path file) {
        String name = file.getName();
        return Sidecars.SUFFIXES.stream()
                .filter(suffix -> name.endsWith(suffix) && name.length() > suffix.length())
                .max(Comparator.comparingInt(String::length))
                .map(suffix -> new Path(file.getParent(), name.substring(0, name.length() - suffix.length())))
                .orElse(file);
    }

    /**
     * Deletes the VRT, which must not refer to a mixture of old and new tiles. The overviews, masks and statistics that GDAL has
     * put beside it and beside the stale tiles go too.
     */
    public void invalidate(List<Tile> stale, HadoopFiles fs) {
        fs.delete(vrt);
        Sidecars.SUFFIXES.forEach(suffix -> fs.delete(vrt.suffix(suffix)));
        Set<String> names = stale.stream().map(Tile::fileName).collect(Collectors.toSet());
        fs.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> !rasterOf(file).equals(file)
                        && names.contains(rasterOf(file).getName()))
                .forEach(fs::delete);
    }

    Path pathOf(Tile tile) {
        return new Path(folder, tile.fileName());
    }

    /** Deletes temporary files and any other tiles that earlier runs left, and writes the VRT. */
    public void finish(List<Tile> tiles, GridSummary grid, String method, HadoopFiles fs) {
        Set<String> names = tiles.stream().map(Tile::fileName).collect(Collectors.toSet());
        fs.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> HadoopFiles.isTemporary(file)
                        || (Tile.isFileName(rasterOf(file).getName())
                                && !names.contains(rasterOf(file).getName())))
                .forEach(fs::delete);
        fs.write(vrt, out -> {
            VrtWriter.write(out, grid, method, folder.getName(), tiles);
            return vrt;
        });
    }
}
