package org.geoshepard.io.gdal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.io.file.Source;

/**
 * One of GDAL's programs, run without a shell and kept off the network.
 *
 * @param searchPath folders, as in the variable PATH
 */
record GdalProgram(String name, String searchPath) {

    /** The drivers whose files describe a service or a database, or that start other programs. */
    private static final String REMOTE_DRIVERS = String.join(
            " ",
            "HTTP WCS WMS WMTS WFS OAPIF OGCAPI CSW STACIT STACTA GTI GDALG EEDA EEDAI DAAS PLMOSAIC PLSCENES NGW ESRIC",
            "KMLSUPEROVERLAY Carto AmigoCloud Elasticsearch PostGISRaster PostgreSQL MySQL MSSQLSpatial ODBC OGR_OGDI GMLAS GPSBabel");

    private static final Map<String, String> SETTINGS = Map.of(
            "GDAL_SKIP", REMOTE_DRIVERS,
            // No URL has this extension, which closes /vsicurl and the cloud stores.
            "CPL_VSIL_CURL_ALLOWED_EXTENSIONS", ".no-network",
            "GML_DOWNLOAD_WFS_SCHEMA", "NO",
            "GML_SKIP_RESOLVE_ELEMS", "ALL",
            "PROJ_NETWORK", "OFF",
            // By default, GDAL drops the vertical CRS of a GeoTIFF 1.0, and leaves a GPX elevation out of the geometry.
            "GTIFF_REPORT_COMPD_CS", "YES",
            "GPX_ELE_AS_25D", "YES",
            // The reader of delimited text finds the header, below any titles.
            "OGR_XLSX_HEADERS", "DISABLE",
            "OGR_XLS_HEADERS", "DISABLE",
            "OGR_ODS_HEADERS", "DISABLE");

    /** A program that is missing or reports an error. The message completes the one about the file. */
    static final class Failure extends IOException {
        Failure(String message) {
            super(message);
        }
    }

    boolean isInstalled() {
        return executable().isPresent();
    }

    private Optional<File> executable() {
        return Stream.of(searchPath.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    /** Returns the lines that it printed. An error counts even if the exit status is 0, as it is for some truncated files. */
    List<String> run(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(
                0,
                executable()
                        .orElseThrow(() -> new Failure(name + " is not on the PATH"))
                        .getPath());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(SETTINGS);
        Process process = builder.start();
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            List<String> lines = new String(output.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.contains("GDAL_SKIP"))
                    .toList();
            int status = process.onExit().join().exitValue();
            List<String> errors = valuesOf("ERROR \\d+: (.*?)\\.?", lines);
            if (!errors.isEmpty()) {
                throw new Failure(errors.get(0));
            }
            if (status != 0) {
                throw new Failure(
                        lines.stream().anyMatch(line -> line.startsWith("Unable to open"))
                                ? "it has no driver that opens this file"
                                : name + " ended with status " + status);
            }
            return lines;
        } finally {
            process.destroy();
        }
    }

    /** The first group of each line that matches. */
    static List<String> valuesOf(String regex, List<String> lines) {
        Pattern pattern = Pattern.compile(regex);
        return lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .toList();
    }

    static boolean has(String regex, List<String> lines) {
        return lines.stream().anyMatch(Pattern.compile(regex).asMatchPredicate());
    }

    /** Passes on the warnings among the lines that a program printed. */
    static void passOnWarnings(List<String> lines, Source source) {
        valuesOf("Warning \\d+: (.*)", lines).stream()
                .distinct()
                .forEach(warning -> source.warn("GDAL warns of %s: %s", source.path(), warning));
    }
}
