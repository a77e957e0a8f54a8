package org.geoshepard.wps;

import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.geometry.Position;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.Position2D;
import org.geotools.process.Processors;

/** Runs a process through GeoTools' {@link Processors}, as GeoServer does, and keeps what it reports. */
class Request extends NullProgressListener {

    final List<String> notes = new ArrayList<>();
    final List<Float> percents = new ArrayList<>();
    private final String process;
    private final Map<String, Object> inputs = new HashMap<>();

    Request(String process, SimpleFeatureCollection data) {
        this.process = process;
        with("data", data).with("valueAttr", "elev");
    }

    static Request dem(SimpleFeatureCollection data) {
        return new Request("ReconstructDem", data);
    }

    final Request with(String input, Object value) {
        inputs.put(input, value);
        return this;
    }

    Object result() {
        return Processors.createProcess(new NameImpl("shepard", process))
                .execute(inputs, this)
                .get("result");
    }

    /** With worker threads, how often progress is reported would depend on which thread gets the work. */
    Object resultOnOneThread() {
        Setting.override(Map.of(Setting.THREADS.key(), "1"));
        try {
            return result();
        } finally {
            Setting.reset();
        }
    }

    GridCoverage2D raster() {
        return (GridCoverage2D) result();
    }

    float[] cells() {
        return cells(raster(), 0, 0, Integer.MAX_VALUE);
    }

    /** The cells of a square window, cut to the raster. */
    static float[] cells(GridCoverage2D coverage, int left, int top, int side) {
        Raster raster = coverage.getRenderedImage().getData();
        return raster.getSamples(
                left, top, Math.min(side, raster.getWidth()), Math.min(side, raster.getHeight()), 0, (float[]) null);
    }

    static double at(GridCoverage2D coverage, double x, double y) {
        Position position = new Position2D(coverage.getCoordinateReferenceSystem(), x, y);
        return coverage.evaluate(position, (double[]) null)[0];
    }

    @Override
    public void progress(float percent) {
        percents.add(percent);
    }

    @Override
    public void warningOccurred(String source, String location, String warning) {
        notes.add(warning);
    }
}
