package org.geoshepard.io.png;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Map;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.raster.Sidecars;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The {@code .aux.xml} sidecar (GDAL's persistent auxiliary metadata) that georeferences an image in GDAL, QGIS and ArcGIS. */
final class PamFile {

    private PamFile() {}

    static Map<Path, String> sidecarFor(Path image, Band band) {
        AffineTransform geotransform = band.geotransform();
        CoordinateReferenceSystem horizontal = VerticalCrs.without(band.crs());
        String crs = CrsText.isLocal(horizontal)
                ? ""
                : WellKnownText.of(horizontal).replace("&", "&amp;").replace("<", "&lt;");
        return Sidecars.replacing(image, """
                <PAMDataset>
                  <SRS>%s</SRS>
                  <GeoTransform>%s, %s, 0, %s, 0, %s</GeoTransform>
                </PAMDataset>
                """.formatted(
                        crs,
                        geotransform.getTranslateX(),
                        geotransform.getScaleX(),
                        geotransform.getTranslateY(),
                        geotransform.getScaleY()));
    }
}
