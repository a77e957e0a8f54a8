package org.geoshepard.spark;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;

/** A VRT, and the folder of the same name that holds its tiles and nothing else of ours. */
record Mosaic(Path vrt, Path folder) implements Serializable {

    private static final String EXTENSION = ".vrt";

    static Mosaic at(String input, Path vrt) {
        String name = vrt.getName();
        if (!name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) || name.length() == EXTENSION.length()) {
            throw new BadInputException("%s must be a name that ends in %s, not \"%s\".", input, EXTENSION, name);
        }
        return new Mosaic(vrt, new Path(vrt.getParent(), name.substring(0, name.length() - EXTENSION.length())));
    }

    /** Fails now, before the work is done, if the names are taken by something else. */
    void requireRoom(HadoopFiles disk) {
        if (disk.status(vrt).filter(FileStatus::isDirectory).isPresent()
                || disk.status(folder).filter(FileStatus::isFile).isPresent()) {
            throw new BadInputException(
                    "Cannot write %s: it must be a file, and %s a folder for its tiles.",
                    HadoopFiles.nameOf(vrt), HadoopFiles.nameOf(folder));
        }
    }

    Path pathOf(Tile tile) {
        return new Path(folder, tile.fileName());
    }

    /** Removes the tiles of earlier runs that are none of these, and writes the VRT. */
    void finish(List<Tile> tiles, TiledDemGrid sheet, String method, HadoopFiles disk) {
        Set<String> names = tiles.stream().map(Tile::fileName).collect(Collectors.toSet());
        disk.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> HadoopFiles.isDraft(file)
                        || (Tile.isFileName(file.getName()) && !names.contains(file.getName())))
                .forEach(disk::delete);
        GridSpec corner = sheet.specOf(new Rectangle(1, 1));
        disk.writeText(
                vrt,
                String.format(
                        Locale.ROOT,
                        """
                        <VRTDataset rasterXSize="%d" rasterYSize="%d">
                          <SRS>%s</SRS>
                          <GeoTransform>%s, %s, 0, %s, 0, %s</GeoTransform>
                          <Metadata><MDI key="method">%s</MDI></Metadata>
                          <VRTRasterBand dataType="Float32" band="1">
                            <NoDataValue>%s</NoDataValue>
                        %s  </VRTRasterBand>
                        </VRTDataset>
                        """,
                        sheet.whole().width,
                        sheet.whole().height,
                        escaped(CrsNames.of(sheet.crs())),
                        corner.west(),
                        corner.cellWidth(),
                        corner.north(),
                        -corner.cellHeight(),
                        escaped(method),
                        (double) Grid.NO_DATA,
                        tiles.stream().map(this::sourceOf).collect(Collectors.joining())));
    }

    /** With its size stated, GDAL opens a tile only when it needs the cells. */
    private String sourceOf(Tile tile) {
        Rectangle window = tile.window();
        return String.format(
                Locale.ROOT,
                """
                    <SimpleSource>
                      <SourceFilename relativeToVRT="1">%1$s</SourceFilename>
                      <SourceBand>1</SourceBand>
                      <SourceProperties RasterXSize="%2$d" RasterYSize="%3$d" DataType="Float32"/>
                      <SrcRect xOff="0" yOff="0" xSize="%2$d" ySize="%3$d"/>
                      <DstRect xOff="%4$d" yOff="%5$d" xSize="%2$d" ySize="%3$d"/>
                    </SimpleSource>
                """,
                escaped(folder.getName() + "/" + tile.fileName()),
                window.width,
                window.height,
                window.x,
                window.y);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
