package org.geoshepard.io.gdal;

import static org.geoshepard.io.gdal.Content.FEATURES;
import static org.geoshepard.io.gdal.Content.RASTER;
import static org.geoshepard.io.gdal.Content.TABLE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.UndecodableRasterException;

/**
 * A common format that GeoShepard has no reader for. Recognising it gives a better error, and keeps the readers of delimited
 * text and of zip archives from taking it for their own. GDAL converts many more than are listed here.
 *
 * @param what completes "The file is ..."
 * @param signature tests the first bytes of a file, read as ISO 8859-1
 * @param extensions in lower case and with the dot
 */
public record ForeignFormat(String what, Content content, Predicate<String> signature, List<String> extensions) {

    private static final int HEAD_BYTES = 4096;

    /** The first element of an XML document, after any byte-order mark, declaration and comments. */
    private static final String ROOT_ELEMENT =
            "(?s)(?:\u00ef\u00bb\u00bf)?(?>\\s*<\\?.*?\\?>|\\s*<!--.*?-->|\\s*<![^>]*>)*+\\s*<(?:\\w+:)?";

    private static final List<ForeignFormat> ALL = List.of(
            of("a netCDF file", RASTER, startsWith("CDF\1", "CDF\2", "CDF\5"), ".nc", ".nc4", ".grd"),
            of("a netCDF-4, HDF5 or BAG file", RASTER, startsWith("\u0089HDF"), ".h5", ".bag"),
            of("an HDF4 file", RASTER, startsWith("\16\3\23\1"), ".hdf"),
            of("an ERDAS IMAGINE file", RASTER, startsWith("EHFA_HEADER_TAG"), ".img"),
            of("a JPEG 2000 file", RASTER, startsWith("\0\0\0\fjP  ", "\u00ffO\u00ffQ"), ".jp2"),
            of(
                    "a GRIB file",
                    RASTER,
                    head -> head.startsWith("GRIB") && head.contains("\0"),
                    ".grb",
                    ".grb2",
                    ".grib2"),
            of("a Surfer grid", RASTER, startsWith("DSAA", "DSBB", "DSRB"), ".grd"),
            of("a GRASS ASCII grid", RASTER, startsWith("north:")),
            of("a DTED file", RASTER, startsWith("UHL1"), ".dt0", ".dt1", ".dt2"),
            of("a USGS DEM", RASTER, ForeignFormat::isUsgsDem, ".dem"),
            of("a raw raster with a header file", RASTER, head -> false, ".bil", ".bip", ".bsq", ".flt"),
            of("a SAGA grid", RASTER, head -> false, ".sdat"),
            of("an Idrisi raster", RASTER, head -> false, ".rst"),
            of("an Esri binary grid", RASTER, head -> false, ".adf"),
            of("a Zarr store", RASTER, head -> false, ".zarr"),
            of("a DXF drawing", FEATURES, ForeignFormat::isDxf, ".dxf"),
            of("a DWG drawing", FEATURES, head -> head.startsWith("AC10") && head.contains("\0"), ".dwg"),
            of("a DGN drawing", FEATURES, head -> false, ".dgn"),
            of("a KML file", FEATURES, hasRoot("kml"), ".kml"),
            of("a KMZ file", FEATURES, head -> isZipWith(head, ".kml") && !head.contains(".shp"), ".kmz"),
            of("a GPX file", FEATURES, hasRoot("gpx"), ".gpx"),
            of("a GML file", FEATURES, hasRoot("\\w*FeatureCollection"), ".gml"),
            of("an OGR VRT", FEATURES, hasRoot("OGRVRTDataSource")),
            of("a FlatGeobuf file", FEATURES, startsWith("fgb\3"), ".fgb"),
            of("a Parquet file", FEATURES, startsWith("PAR1\25"), ".parquet"),
            of("a MapInfo file", FEATURES, ForeignFormat::isMapInfo, ".tab", ".mif"),
            of("a file geodatabase", FEATURES, head -> false, ".gdb"),
            of("an Excel workbook", TABLE, head -> isZipWith(head, "[Content_Types].xml", "xl/work"), ".xlsx"),
            of("an Excel 97 workbook", TABLE, head -> false, ".xls"),
            of("an OpenDocument spreadsheet", TABLE, head -> isZipWith(head, "opendocument.spreadsheet"), ".ods"));

    private static ForeignFormat of(String what, Content content, Predicate<String> signature, String... extensions) {
        return new ForeignFormat(what, content, signature, List.of(extensions));
    }

    private static Predicate<String> startsWith(String... magicNumbers) {
        return head -> Stream.of(magicNumbers).anyMatch(head::startsWith);
    }

    private static Predicate<String> hasRoot(String element) {
        return head -> head.contains("<") && head.matches(ROOT_ELEMENT + element + "\\b.*");
    }

    private static boolean isZipWith(String head, String... entries) {
        return head.startsWith("PK\3\4") && Stream.of(entries).anyMatch(head::contains);
    }

    private static boolean isDxf(String head) {
        return head.startsWith("AutoCAD Binary DXF")
                || (head.contains("SECTION") && head.matches("(?s)(\\s*999\\s*\\R[^\\r\\n]*)*\\s*0\\s+SECTION\\s.*"));
    }

    /** Its first record is one long line, with the code of a regular pattern at byte 150. */
    private static boolean isUsgsDem(String head) {
        return head.startsWith("     1     ", 150)
                && head.lastIndexOf('\n', 800) < 0
                && head.lastIndexOf('\r', 800) < 0;
    }

    private static boolean isMapInfo(String head) {
        return head.startsWith("!table")
                || (head.regionMatches(true, 0, "version", 0, 7)
                        && head.matches("(?is)version\\s+\\d+\\s+charset\\s.*"));
    }

    /**
     * Rejects a file or folder in one of these formats. Call it before any reader looks at the file.
     *
     * @param wanted {@link Content#RASTER} or {@link Content#FEATURES}
     */
    public static void reject(Path file, Content wanted) throws IOException {
        Optional<ForeignFormat> format = of(file);
        if (format.isPresent()) {
            throw format.get().errorFor(file, wanted);
        }
    }

    /** The format that the content of a file shows, or else that of its extension. A pipe has none. */
    public static Optional<ForeignFormat> of(Path file) throws IOException {
        if (Files.exists(file.resolve("hdr.adf"))) {
            return byExtension(file.resolve("hdr.adf"));
        }
        if (!Files.isRegularFile(file)) {
            return Files.isDirectory(file) && FileNames.hasExtension(file.toString(), List.of(".gdb", ".zarr"))
                    ? byExtension(file)
                    : Optional.empty();
        }
        // An archive of Shapefiles may well start with a KML file or a workbook.
        if (FileNames.hasExtension(file.toString(), List.of(".zip"))) {
            return Optional.empty();
        }
        String head = headOf(file);
        return ALL.stream()
                .filter(format -> format.signature.test(head))
                .findFirst()
                .or(() -> mayHaveReader(head) ? Optional.empty() : byExtension(file));
    }

    /** Text, in UTF-16 too, TIFF, LAS and GeoPackage are read whatever their extension. */
    private static boolean mayHaveReader(String head) {
        return !head.contains("\0")
                || startsWith("\u00ff\u00fe", "\u00fe\u00ff", "II*\0", "II+\0", "MM\0*", "MM\0+", "LASF", "SQLite")
                        .test(head);
    }

    /** The format that the name of a file or folder suggests. */
    public static Optional<ForeignFormat> byExtension(Path file) {
        return ALL.stream()
                .filter(format -> FileNames.hasExtension(file.toString(), format.extensions))
                .findFirst();
    }

    /** The first bytes of a regular file, as ISO 8859-1. */
    static String headOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Whether it can be a raster or features, as wanted. A netCDF file may hold either. */
    public boolean holds(Content wanted) {
        return (content == RASTER) == (wanted == RASTER) || what.contains("netCDF");
    }

    private BadInputException errorFor(Path file, Content wanted) {
        if (!holds(wanted)) {
            return new BadInputException(
                    "%s is %s, but %s needed.", file, what, wanted == RASTER ? "a raster is" : "features are");
        }
        if (wanted == RASTER) {
            return new UndecodableRasterException(file, "is " + what);
        }
        return content == TABLE
                ? new UndecodableFeaturesException(file, "is " + what, "converted.csv")
                : new UndecodableFeaturesException(file, "is " + what);
    }
}
