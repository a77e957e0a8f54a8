package org.geoshepard.io.png;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Map;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.io.raster.Band;

/** The {@code .aux.xml} file from which GDAL, QGIS and ArcGIS learn where a picture lies. */
final class PamFile {

    private PamFile() {}

    static Map<Path, String> sidecarFor(Path picture, Band band) {
        AffineTransform placing = band.placing();
        String crs = CrsText.isLocal(band.crs())
                ? ""
                : WellKnownText.of(band.crs()).replace("&", "&amp;").replace("<", "&lt;");
        return Map.of(picture.resolveSibling(picture.getFileName() + ".aux.xml"), """
                <PAMDataset>
                  <SRS>%s</SRS>
                  <GeoTransform>%s, %s, 0, %s, 0, %s</GeoTransform>
                </PAMDataset>
                """.formatted(
                crs, placing.getTranslateX(), placing.getScaleX(), placing.getTranslateY(), placing.getScaleY()));
    }
}
