package org.geoshepard.spark.tile;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;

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
        return (Tile.isFileName(file.getName()) || HadoopFiles.isTemporary(file))
                && file.getParent().equals(fs.canonical(folder));
    }

    Path pathOf(Tile tile) {
        return new Path(folder, tile.fileName());
    }

    /** Deletes temporary files and any other tiles that earlier runs left, and writes the VRT. */
    public void finish(List<Tile> tiles, TiledDemGrid grid, String method, HadoopFiles fs) {
        Set<String> names = tiles.stream().map(Tile::fileName).collect(Collectors.toSet());
        fs.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> HadoopFiles.isTemporary(file)
                        || (Tile.isFileName(file.getName()) && !names.contains(file.getName())))
                .forEach(fs::delete);
        fs.write(vrt, out -> {
            VrtWriter.write(out, grid, method, folder.getName(), tiles);
            return vrt;
        });
    }
}
