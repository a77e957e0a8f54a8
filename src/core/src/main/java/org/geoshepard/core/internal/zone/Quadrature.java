package org.geoshepard.core.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Midpoint quadrature over a polygon, row by row: nodes, each with the area that it represents. Every row is clipped
 * exactly at the boundary, so even the smallest polygon gets nodes. Nodes of zero area along the boundary catch the
 * extremes there.
 */
public final class Quadrature {

    /** Receives a batch of nodes in degrees, and their areas in an arbitrary unit. */
    public interface Sink {
        void accept(double[] longitudes, double[] latitudes, double[] areas);
    }

    /** Rows are closer than columns, as the boundary is exact only along a row. */
    private static final int ROWS_PER_GAP = 4;

    private static final int MIN_STEPS = 24;
    private static final int MAX_STEPS = 1500;
    private static final int MAX_BATCH = 8192;

    private final Sink sink;
    private final double[] x;
    private final double[] y;
    private final double[] areas;
    private int size;

    private Quadrature(Sink sink, int batch) {
        this.sink = sink;
        this.x = new double[batch];
        this.y = new double[batch];
        this.areas = new double[batch];
    }

    /** The gap, in degrees of arc, is the scale on which the integrand varies. */
    public static void over(Polygon polygon, double gap, Sink sink) {
        Envelope extent = polygon.getEnvelopeInternal();
        over(polygon, steps(ROWS_PER_GAP * extent.getHeight() / gap), steps(2 * extent.getWidth() / gap), sink);
    }

    /** With so many rows and columns across the envelope of the polygon. */
    static void over(Polygon polygon, int rows, int columns, Sink sink) {
        Envelope extent = polygon.getEnvelopeInternal();
        double height = extent.getHeight() / rows;
        double width = extent.getWidth() / columns;
        List<List<Double>> crossings =
                Stream.<List<Double>>generate(ArrayList::new).limit(rows).toList();
        Quadrature nodes = new Quadrature(sink, Math.min(MAX_BATCH, (rows + 3) * (columns + 3)));
        for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
            Coordinate[] ring = (i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)).getCoordinates();
            for (int end = 1; end < ring.length; end++) {
                nodes.addEdge(ring[end - 1], ring[end], width, height);
                cross(ring[end - 1], ring[end], extent.getMinY(), height, crossings);
            }
        }
        for (int row = 0; row < rows; row++) {
            nodes.addRow(crossings.get(row), extent.getMinY() + (row + 0.5) * height, width);
        }
        nodes.flush();
    }

    private static int steps(double wanted) {
        return (int) Math.max(MIN_STEPS, Math.min(MAX_STEPS, Math.ceil(wanted)));
    }

    /** An edge crosses the rows from its lower end up to, but not including, its upper end. */
    private static void cross(
            Coordinate from, Coordinate to, double south, double height, List<List<Double>> crossings) {
        double start = (from.y - south) / height - 0.5;
        double end = (to.y - south) / height - 0.5;
        for (int row = (int) Math.ceil(Math.min(start, end)); row < Math.max(start, end); row++) {
            crossings.get(row).add(from.x + (to.x - from.x) * (row - start) / (end - start));
        }
    }

    private void addEdge(Coordinate from, Coordinate to, double width, double height) {
        int steps = (int) Math.ceil(Math.max(Math.abs(to.x - from.x) / width, Math.abs(to.y - from.y) / height));
        for (int i = 0; i < steps; i++) {
            add(from.x + (to.x - from.x) * i / steps, from.y + (to.y - from.y) * i / steps, 0);
        }
    }

    private void addRow(List<Double> crossings, double latitude, double width) {
        Collections.sort(crossings);
        for (int i = 1; i < crossings.size(); i += 2) {
            double length = crossings.get(i) - crossings.get(i - 1);
            int steps = (int) Math.ceil(length / width);
            double area = length / steps * Math.cos(Math.toRadians(latitude));
            for (int k = 0; k < steps; k++) {
                add(crossings.get(i - 1) + length * (k + 0.5) / steps, latitude, area);
            }
        }
    }

    private void add(double longitude, double latitude, double area) {
        x[size] = longitude;
        y[size] = latitude;
        areas[size++] = area;
        if (size == x.length) {
            flush();
        }
    }

    private void flush() {
        sink.accept(Arrays.copyOf(x, size), Arrays.copyOf(y, size), Arrays.copyOf(areas, size));
        size = 0;
    }
}
