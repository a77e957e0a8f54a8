package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Vector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells whether a wall stands between two places. Threads may share it. */
public final class Visibility {
    private final STRtree index = new STRtree();

    /** The walls near one place. */
    public record View(Coordinate eye, List<LineSegment> walls) {
        /** Whether the way to a place within the range of this view is free. */
        public boolean reaches(Vector place) {
            Coordinate target = new Coordinate(place.x(), place.y());
            for (LineSegment wall : walls) {
                if (wall.orientationIndex(eye) * wall.orientationIndex(target) < 0
                        && Orientation.index(eye, target, wall.p0) * Orientation.index(eye, target, wall.p1) <= 0) {
                    return false;
                }
            }
            return true;
        }

        /** In how many directions the walls run, give or take an angle in radians. */
        public int directions(double tolerance) {
            List<Double> angles = new ArrayList<>();
            for (LineSegment wall : walls) {
                if (angles.stream()
                        .allMatch(angle -> Math.abs(Math.IEEEremainder(angle - wall.angle(), Math.PI)) > tolerance)) {
                    angles.add(wall.angle());
                }
            }
            return angles.size();
        }

        public boolean isClear(double distance) {
            return walls.stream().allMatch(wall -> wall.distance(eye) >= distance);
        }
    }

    Visibility(List<LineSegment> walls) {
        walls.forEach(wall -> index.insert(new Envelope(wall.p0, wall.p1), wall));
        index.build();
    }

    public View from(Vector eye, double range) {
        List<LineSegment> near = new ArrayList<>();
        index.query(
                new Envelope(eye.x() - range, eye.x() + range, eye.y() - range, eye.y() + range),
                wall -> near.add((LineSegment) wall));
        return new View(new Coordinate(eye.x(), eye.y()), near);
    }
}
