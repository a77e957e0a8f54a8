package org.geoshepard.io.gdal;

import static org.geoshepard.io.gdal.GdalProgram.has;
import static org.geoshepard.io.gdal.GdalProgram.valuesOf;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;

/** Makes a GeoPackage of one layer, with its CRS and z, or delimited text of one that has no geometry. */
final class FeatureConversion {

    /** Keeps the GML driver from writing a file beside its input. The @ hides the option from other drivers. */
    private static final List<String> OPEN_OPTIONS = List.of("-oo", "@WRITE_GFS=NO");

    private static final String LAYER_NAME = "Layer name: (.*)";

    /** GDAL gives the lines of a GPX file a second time as their points, which are the default. */
    private static final Map<String, String> GPX_POINTS = Map.of("tracks", "track_points", "routes", "route_points");

    private final Source source;
    private final String dataset;
    private final GdalProgram ogrinfo;
    private final GdalProgram ogr2ogr;

    FeatureConversion(Source source, String searchPath) {
        this.source = source;
        this.dataset = source.path().toAbsolutePath().toString();
        this.ogrinfo = new GdalProgram("ogrinfo", searchPath);
        this.ogr2ogr = new GdalProgram("ogr2ogr", searchPath);
    }

    /** The part is the name of a layer, or those of a drawing's layers with commas between them. It may be empty. */
    void convert(String part, Path target) throws IOException {
        List<String> info = describe("-so", "-al");
        String driver = String.join("", valuesOf("\\s*using driver `(.*)' successful.*", info));
        if (driver.equals("DXF")) {
            toGeoPackage(List.of("-where", drawingFilter(part), "entities"), Optional.empty(), target);
        } else {
            Map<String, List<String>> layers = layersIn(info);
            if (driver.equals("GPX") && part.isEmpty()) {
                layers.keySet().removeAll(GPX_POINTS.keySet());
            }
            String layer = chooseLayer(layers, part);
            if (driver.equals("GPX") && GPX_POINTS.containsKey(layer)) {
                requireElevationsOrNone(Objects.requireNonNull(GPX_POINTS.get(layer)));
            }
            List<String> about = Objects.requireNonNull(layers.get(layer));
            if (has("Geometry: None", about)) {
                toText(layer, driver.matches("XLSX?|ODS"), target);
            } else {
                // A Shapefile comes here only for its multipatches, which GDAL reads as TINs.
                toGeoPackage(
                        driver.equals("ESRI Shapefile") && has("Geometry: .*(Unknown|TIN).*", info)
                                ? List.of("-nlt", "MULTIPOLYGON25D", layer)
                                : List.of(layer),
                        valuesOf("FID Column = (.+)", about).stream().findFirst(),
                        target);
            }
        }
        source.note("Converted %s with ogr2ogr.", source.path());
    }

    private List<String> describe(String... options) throws IOException {
        return ogrinfo.run(Stream.of(List.of("-ro", dataset), OPEN_OPTIONS, List.of(options))
                .flatMap(List::stream)
                .toList());
    }

    /** The lines about each layer. */
    private static Map<String, List<String>> layersIn(List<String> info) {
        Map<String, List<String>> layers = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (String line : info) {
            if (line.matches(LAYER_NAME)) {
                lines = new ArrayList<>();
                layers.put(line.replaceFirst(LAYER_NAME, "$1"), lines);
            }
            lines.add(line);
        }
        return layers;
    }

    /** Empty layers do not count: GPX always has five, and a workbook often has blank sheets. */
    private String chooseLayer(Map<String, List<String>> layers, String part) {
        List<String> filled = layers.entrySet().stream()
                .filter(layer -> !has("Feature Count: 0", layer.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (filled.isEmpty()) {
            throw noFeatures();
        }
        return source.chooseLayer(filled, part);
    }

    /** In a line, GDAL makes a missing elevation 0. */
    private void requireElevationsOrNone(String points) throws IOException {
        String none = "Feature Count: 0";
        if (!has(none, describe("-so", "-where", "ele IS NULL", points))
                && !has(none, describe("-so", "-where", "ele IS NOT NULL", points))) {
            throw new BadInputException(
                    "%s lacks the elevation of some points. Read the points instead, as in %s#%s.",
                    source.path(), source.path().getFileName(), points);
        }
    }

    private BadInputException noFeatures() {
        return new BadInputException("%s has no features that GDAL can read. Export it again.", source.path());
    }

    /**
     * GDAL reads a whole drawing as one layer, whose frame, buildings and labels would count as samples. So the user chooses
     * among the layers of the drawing, and text is left out unless there is nothing else.
     */
    private String drawingFilter(String part) throws IOException {
        List<String> rows = describe(
                "-q",
                "-dialect",
                "SQLite",
                "-sql",
                "SELECT Layer, COUNT(*) AS entities, COUNT(Text) AS labels FROM entities GROUP BY Layer");
        List<String> layers = valuesOf("\\s*Layer \\(\\w+\\) = (.*)", rows);
        if (layers.isEmpty()) {
            throw noFeatures();
        }
        List<String> chosen = part.equals("all") && !layers.contains(part)
                ? layers
                : Stream.of(part.split(",", -1))
                        .map(name -> source.chooseLayer(layers, name))
                        .distinct()
                        .toList();
        String filter = chosen.stream()
                .map(name -> "'" + name.replace("'", "''") + "'")
                .collect(Collectors.joining(",", "Layer IN (", ")"));
        long labels = sumOf("labels", rows, layers, chosen);
        if (labels == 0 || labels == sumOf("entities", rows, layers, chosen)) {
            return filter;
        }
        source.note("Skipped %,d labels in %s.", labels, source.path());
        return filter + " AND Text IS NULL";
    }

    private static long sumOf(String column, List<String> rows, List<String> layers, List<String> chosen) {
        List<String> counts = valuesOf("\\s*" + column + " \\(\\w+\\) = (\\d+)", rows);
        return chosen.stream()
                .mapToLong(layer -> Long.parseLong(counts.get(layers.indexOf(layer))))
                .sum();
    }

    /** The ids are kept if the source has a column for them, such as the OBJECTID of a geodatabase. */
    private void toGeoPackage(List<String> selection, Optional<String> idColumn, Path target) throws IOException {
        Path written = target.resolveSibling(target.getFileName() + ".gpkg");
        // With the usual name, an attribute called geom would clash.
        String options =
                "-f GPKG -nln features -nlt CONVERT_TO_LINEAR -lco SPATIAL_INDEX=NO -lco GEOMETRY_NAME=ogr_geometry";
        Stream<String> ids = Stream.of(
                idColumn.isPresent() ? "-preserve_fid" : "-unsetFid",
                "-lco",
                "FID=" + idColumn.orElse(GdalConverter.ROW_NUMBER));
        translate(options, written, Stream.concat(ids, selection.stream()).toList());
        Files.move(written, target);
    }

    /** The first line of a sheet's text has the names Field1, Field2 and so on, which the sheet itself does not. */
    private void toText(String layer, boolean isSheet, Path target) throws IOException {
        Path written = target.resolveSibling(target.getFileName() + ".csv");
        translate("-f CSV -lco STRING_QUOTING=IF_NEEDED", written, List.of(layer));
        try (Stream<String> lines = Files.lines(written, StandardCharsets.ISO_8859_1)) {
            Iterator<String> rows = lines.skip(isSheet ? 1 : 0).iterator();
            try (Writer out = Files.newBufferedWriter(target, StandardCharsets.ISO_8859_1)) {
                while (rows.hasNext()) {
                    out.write(rows.next() + "\n");
                }
            }
        }
    }

    private void translate(String options, Path target, List<String> selection) throws IOException {
        List<String> arguments = Stream.of(
                        List.of(options.split(" ")), OPEN_OPTIONS, List.of(target.toString(), dataset), selection)
                .flatMap(List::stream)
                .toList();
        GdalProgram.passOnWarnings(ogr2ogr.run(arguments), source);
    }
}
