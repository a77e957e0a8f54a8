package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Vector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tests whether the boundary blocks the line of sight between two positions. Threads may share it. */
public final class Visibility {
    private final STRtree index = new STRtree();

    /** The chords of the boundary near one viewpoint. */
    public record View(Coordinate viewpoint, List<LineSegment> chords) {
        /** Whether a position within the range of this view is visible. */
        public boolean sees(Vector position) {
            Coordinate target = new Coordinate(position.x(), position.y());
            for (LineSegment chord : chords) {
                if (chord.orientationIndex(viewpoint) * chord.orientationIndex(target) < 0
                        && Orientation.index(viewpoint, target, chord.p0)
                                        * Orientation.index(viewpoint, target, chord.p1)
                                <= 0) {
                    return false;
                }
            }
            return true;
        }

        /** The number of distinct directions of the chords, to within an angle in radians. */
        public int directions(double tolerance) {
            List<Double> angles = new ArrayList<>();
            for (LineSegment chord : chords) {
                if (angles.stream()
                        .allMatch(angle -> Math.abs(Math.IEEEremainder(angle - chord.angle(), Math.PI)) > tolerance)) {
                    angles.add(chord.angle());
                }
            }
            return angles.size();
        }

        public boolean isClear(double distance) {
            return chords.stream().allMatch(chord -> chord.distance(viewpoint) >= distance);
        }
    }

    Visibility(List<LineSegment> chords) {
        chords.forEach(chord -> index.insert(new Envelope(chord.p0, chord.p1), chord));
        index.build();
    }

    public View from(Vector viewpoint, double range) {
        List<LineSegment> near = new ArrayList<>();
        index.query(
                new Envelope(
                        viewpoint.x() - range, viewpoint.x() + range, viewpoint.y() - range, viewpoint.y() + range),
                chord -> near.add((LineSegment) chord));
        return new View(new Coordinate(viewpoint.x(), viewpoint.y()), near);
    }
}
