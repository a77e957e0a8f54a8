package org.geoshepard.server.layer;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.Reply;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.collection.MaxSimpleFeatureCollection;

/** The subset of WFS and WCS that a WPS client needs to list the layers and display one. */
public final class LayerService {
    private final DataFolder data;
    private final TempFolder temp;

    public LayerService(DataFolder data, TempFolder temp) {
        this.data = data;
        this.temp = temp;
    }

    public Reply get(Kvp query) throws IOException {
        try (ReadMonitor monitor = new ReadMonitor(Monitor.NONE)) {
            return get(query, monitor);
        }
    }

    private Reply get(Kvp query, Monitor monitor) throws IOException {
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
            case "wfs getfeature" -> send(features(query, monitor), query.find("outputFormat"));
            case "wcs getcoverage" ->
                send(data.read(LayerQueries.layerName(query), GridCoverage2D.class, monitor), query.find("format"));
            default ->
                throw OwsException.unsupported(
                        operation + " is not supported by this endpoint. Use GeoServer for that.");
        };
    }

    private Reply list(Class<?> type, String root, String list, String item, String name) {
        Set<String> layers = data.layers(type).keySet();
        return Reply.xml(xml -> {
            xml.open(root).open(list);
            layers.forEach(layer -> xml.open(item).leaf(name, layer).close());
        });
    }

    private SimpleFeatureCollection features(Kvp query, Monitor monitor) {
        String maxFeatures = query.find("maxFeatures").orElse("999999999");
        if (!maxFeatures.matches("\\d{1,9}")) {
            throw OwsException.invalid("maxFeatures must be a non-negative integer, not " + maxFeatures + ".");
        }
        String name = LayerQueries.layerName(query, "maxFeatures");
        return new MaxSimpleFeatureCollection(
                (SimpleFeatureCollection) data.read(name, SimpleFeatureCollection.class, monitor),
                Integer.parseInt(maxFeatures));
    }

    private Reply send(Object layer, Optional<String> mimeType) throws IOException {
        TempFolder folder = temp.newFolder();
        try {
            return LayerFile.write(layer, mimeType, folder, Job.unmonitored())
                    .reply()
                    .withCleanUp(folder::close);
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }
}
