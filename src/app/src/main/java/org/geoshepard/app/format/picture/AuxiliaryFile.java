package org.geoshepard.app.format.picture;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Map;
import org.geoshepard.app.format.crs.CrsText;
import org.geoshepard.app.format.crs.WellKnownText;
import org.geoshepard.app.format.raster.Band;

/** The {@code .aux.xml} file from which GDAL, QGIS and ArcGIS learn where a picture lies. */
public final class AuxiliaryFile {

    private AuxiliaryFile() {}

    public static Map<Path, String> sidecarFor(Path picture, Band band) {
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
