package org.geoshepard.server;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.collection.MaxSimpleFeatureCollection;

/** As much of WFS and WCS as a WPS client needs to list the layers and show one. */
final class LayerService {
    private final DataFolder data;
    private final TempFolder temp;

    LayerService(DataFolder data, TempFolder temp) {
        this.data = data;
        this.temp = temp;
    }

    Reply get(Kvp query) throws IOException {
        try (FileMemory memory = new FileMemory(Monitor.NONE)) {
            return get(query, memory);
        }
    }

    private Reply get(Kvp query, Monitor memory) throws IOException {
        String operation = query.get("service") + " " + query.get("request");
        return switch (operation.toLowerCase(Locale.ROOT)) {
            case "wfs getcapabilities" ->
                list(
                        SimpleFeatureCollection.class,
                        "wfs:WFS_Capabilities",
                        "wfs:FeatureTypeList",
                        "wfs:FeatureType",
                        "wfs:Name");
            case "wcs getcapabilities" ->
                list(GridCoverage2D.class, "wcs:Capabilities", "wcs:Contents", "wcs:CoverageSummary", "wcs:CoverageId");
            case "wfs getfeature" -> send(features(query, memory), query.find("outputFormat"));
            case "wcs getcoverage" ->
                send(
                        data.read(References.layerOf(query, Set.of()).name(), GridCoverage2D.class, memory),
                        query.find("format"));
            default -> throw OwsException.unsupported(operation + " is not offered here. GeoServer does that.");
        };
    }

    private Reply list(Class<?> type, String root, String list, String item, String name) {
        Set<String> layers = data.layers(type).keySet();
        return Reply.xml(xml -> {
            xml.open(root).open(list);
            layers.forEach(layer -> xml.open(item).leaf(name, layer).close());
        });
    }

    private SimpleFeatureCollection features(Kvp query, Monitor memory) {
        String most = query.find("maxFeatures").orElse("999999999");
        if (!most.matches("\\d{1,9}")) {
            throw OwsException.invalid("maxFeatures must be a whole number, not " + most + ".");
        }
        String name = References.layerOf(query, Set.of("maxFeatures")).name();
        return new MaxSimpleFeatureCollection(
                (SimpleFeatureCollection) data.read(name, SimpleFeatureCollection.class, memory),
                Integer.parseInt(most));
    }

    private Reply send(Object layer, Optional<String> mimeType) throws IOException {
        TempFolder folder = temp.newFolder();
        try {
            return Result.write(layer, mimeType, folder, Job.unmonitored())
                    .raw()
                    .then(folder::close);
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }
}
