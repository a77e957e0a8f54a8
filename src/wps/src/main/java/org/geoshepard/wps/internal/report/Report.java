package org.geoshepard.wps.internal.report;

import java.awt.geom.AffineTransform;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.runtime.Version;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** The second result of every process. {@code docs/report.md} describes its members, which are kept from release to release. */
public final class Report {
    private Report() {}

    public static String of(String process, Arguments arguments, Object result, RunLog log) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("version", Version.CURRENT);
        report.put("process", process);
        Map<String, Object> inputs = new LinkedHashMap<>();
        arguments.given().forEach((name, value) -> describe(value).ifPresent(text -> inputs.put(name, text)));
        report.put("inputs", inputs);
        if (result instanceof GridCoverage2D raster) {
            report.put("method", raster.getProperty(Coverages.METHOD));
            report.put("grid", gridOf(raster));
        } else {
            log.reportedMethod().ifPresent(method -> report.put("method", method));
            report.put("layer", layerOf((SimpleFeatureCollection) result));
        }
        report.put("counts", log.counts());
        report.put("warnings", log.warnings());
        report.put("notes", log.notes());
        return Json.of(report);
    }

    /** Empty for layers, which have no name that would identify them. */
    private static Optional<String> describe(Object value) {
        if (value instanceof CoordinateReferenceSystem crs) {
            return Optional.of(Crs.nameOf(crs));
        }
        if (value instanceof ReferencedEnvelope box) {
            CoordinateReferenceSystem crs = box.getCoordinateReferenceSystem();
            String edges = DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                    .mapToObj(edge -> Json.of(edge).strip())
                    .collect(Collectors.joining(","));
            return Optional.of(crs == null ? edges : edges + "," + Crs.nameOf(crs));
        }
        return value instanceof String || value instanceof Number ? Optional.of(value.toString()) : Optional.empty();
    }

    private static Map<String, Object> gridOf(GridCoverage2D raster) {
        ReferencedEnvelope extent = new ReferencedEnvelope(raster.getEnvelope2D());
        AffineTransform cells = (AffineTransform) raster.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT);
        CellStatistics statistics = CellStatistics.of(raster);
        Map<String, Object> grid = crsOf(Coverages.crsOf(raster));
        grid.put("west", extent.getMinX());
        grid.put("south", extent.getMinY());
        grid.put("east", extent.getMaxX());
        grid.put("north", extent.getMaxY());
        grid.put("cellWidth", cells.getScaleX());
        grid.put("cellHeight", -cells.getScaleY());
        grid.put("columns", raster.getRenderedImage().getWidth());
        grid.put("rows", raster.getRenderedImage().getHeight());
        grid.put("bands", raster.getNumSampleDimensions());
        grid.put("min", statistics.min());
        grid.put("max", statistics.max());
        grid.put("cellsWithValue", statistics.cellsWithValue());
        grid.put("noDataCells", statistics.noDataCells());
        return grid;
    }

    private static Map<String, Object> layerOf(SimpleFeatureCollection features) {
        Map<String, Object> layer = crsOf(features.getSchema().getCoordinateReferenceSystem());
        layer.put("features", features.size());
        return layer;
    }

    private static Map<String, Object> crsOf(@Nullable CoordinateReferenceSystem crs) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (crs != null) {
            CoordinateReferenceSystem horizontal = Crs.horizontal(crs);
            if (!Crs.isLocal(horizontal)) {
                members.put("crs", Crs.nameOf(horizontal));
            }
            VerticalCrs.of(crs).ifPresent(vertical -> members.put("verticalCrs", Crs.nameOf(vertical)));
        }
        return members;
    }
}
