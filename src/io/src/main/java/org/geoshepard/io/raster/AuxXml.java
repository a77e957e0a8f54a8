package org.geoshepard.io.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;

/**
 * The {@code .aux.xml} sidecar, GDAL's persistent auxiliary metadata. It holds what a format has no place for, and what was
 * assigned to a file that was open for reading only.
 *
 * @param bands by their index from 0
 */
public record AuxXml(Georeferencing georeferencing, Map<Integer, BandMetadata> bands) {

    static final AuxXml NONE = new AuxXml(new Georeferencing(null, null), Map.of());

    /** Like GDAL, it passes over a file that is not XML. */
    static AuxXml read(Path file, Source raster) throws IOException {
        try (TextFile text = TextFile.open(new Source(file))) {
            return text.head().isBlank() ? NONE : of(XmlNode.parse(text, raster), file, raster);
        } catch (XmlNode.MalformedException e) {
            raster.warn(
                    "%s %s, so any CRS, NoData value or scale in it is ignored. Correct or remove it.",
                    file, String.valueOf(e.getMessage()));
            return NONE;
        }
    }

    private static AuxXml of(XmlNode root, Path file, Source raster) {
        if (!root.descendants("GCP", "SourceGCPs").isEmpty()) {
            raster.warn(
                    "The ground control points in %s are ignored. To apply them, convert the raster with gdalwarp.",
                    file);
        }
        Map<Integer, BandMetadata> bands = new HashMap<>();
        for (XmlNode band : root.children("PAMRasterBand")) {
            bands.put((int) band.requiredNumber("band") - 1, BandMetadata.of(band));
        }
        return new AuxXml(Georeferencing.of(root, file, raster).orElse(ofArcGis(root, file)), bands);
    }

    /** ArcGIS puts a CRS in an element of its own. */
    private static Georeferencing ofArcGis(XmlNode root, Path file) {
        String definition = root.descendants("GeodataXform").stream()
                .flatMap(transform -> transform.child("SpatialReference").stream())
                .map(reference -> reference.text("WKT"))
                .findFirst()
                .orElse("");
        return new Georeferencing(null, Georeferencing.crsOf(definition, file));
    }

    public BandMetadata band(int index) {
        return bands.getOrDefault(index, BandMetadata.NONE);
    }

    /** The text that declares the unit of the first band. */
    public static String declaring(String unit) {
        return """
                <PAMDataset>
                  <PAMRasterBand band="1">
                    <UnitType>%s</UnitType>
                  </PAMRasterBand>
                </PAMDataset>
                """.formatted(unit);
    }
}
