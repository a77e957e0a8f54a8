package org.geoshepard.core.internal.pde.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class PolylineTest {
    /** When the line runs straight at the point, the skip over far segments lands on its end, to within round-off. */
    @Test
    void findsTheNearestPointAsJtsDoes() throws ParseException {
        Geometry line = Densifier.densify(new WKTReader().read("LINESTRING (1 0, 1 1, 0 1, 0 0)"), 1e-3);
        Polyline polyline = new Polyline(line.getCoordinates());
        for (int i = 0; i < 200; i++) {
            Coordinate point =
                    i % 2 == 0 ? new Coordinate(0, -i / 700.0) : new Coordinate(2 * Math.sin(i), 2 * Math.cos(3 * i));
            assertThat(polyline.nearestTo(point).distance(point))
                    .isCloseTo(line.distance(line.getFactory().createPoint(point)), within(1e-12));
        }
    }
}
