package org.geoshepard.server.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.server.ows.OwsException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** A format in which layers come and go. The first for each type is its default. */
public enum WireFormat {
    GEOTIFF(GridCoverage2D.class, "image/tiff", ".tif", true, true),
    ASCII_GRID(GridCoverage2D.class, "application/arcgrid", ".asc", true, true),
    PNG(GridCoverage2D.class, "image/png", ".png", false, true),
    GEOJSON(SimpleFeatureCollection.class, "application/json", ".geojson", true, true),
    CSV(SimpleFeatureCollection.class, "text/csv", ".csv", true, true),
    GEOPACKAGE(SimpleFeatureCollection.class, "application/geopackage+sqlite3", ".gpkg", true, true),
    SHAPEFILE(SimpleFeatureCollection.class, "application/zip", ".zip", true, false),
    LAS(SimpleFeatureCollection.class, "application/vnd.las", ".las", true, false),
    LAZ(SimpleFeatureCollection.class, "application/vnd.laszip", ".laz", true, false);

    public final String mimeType;
    public final String extension;
    private final Class<?> type;
    private final boolean isRead;
    private final boolean isWritten;

    WireFormat(Class<?> type, String mimeType, String extension, boolean isRead, boolean isWritten) {
        this.type = type;
        this.mimeType = mimeType;
        this.extension = extension;
        this.isRead = isRead;
        this.isWritten = isWritten;
    }

    public boolean isText() {
        return this == GEOJSON || this == CSV || this == ASCII_GRID;
    }

    /** None for a type that is no layer. */
    public static List<WireFormat> toRead(Class<?> type) {
        return Stream.of(values())
                .filter(format -> format.isRead && format.type.isAssignableFrom(type))
                .toList();
    }

    public static List<WireFormat> toWrite(Class<?> type) {
        return Stream.of(values())
                .filter(format -> format.isWritten && format.type.isAssignableFrom(type))
                .toList();
    }

    /** The format that a request names for an input or a result, or the default. */
    public static WireFormat choose(List<WireFormat> offered, Optional<String> mimeType, String name) {
        String wanted = mimeType.orElse(offered.get(0).mimeType);
        return offered.stream()
                .filter(format -> format.mimeType.equalsIgnoreCase(wanted.split(";", 2)[0].strip()))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid(name + " cannot be " + wanted + " here. Use one of "
                        + offered.stream().map(format -> format.mimeType).collect(Collectors.joining(", ")) + "."));
    }
}
