package org.geoshepard.core.internal.zone;

import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the zones at a location. Threads may share it. */
public final class ZoneIndex {

    private final List<Zone> zones;
    private final HPRtree tree = new HPRtree();

    public ZoneIndex(List<Zone> zones) {
        this.zones = zones;
        for (int zone = 0; zone < zones.size(); zone++) {
            for (Polygon part : zones.get(zone).parts()) {
                tree.insert(part.getEnvelopeInternal(), zone);
            }
        }
        tree.build();
    }

    /** The numbers of the zones that cover a position on the sphere, in ascending order. */
    public IntStream at(Vector position) {
        double longitude = Sphere.longitudeOf(position);
        double latitude = Sphere.latitudeOf(position);
        IntStream found = at(longitude, latitude);
        return (Math.abs(longitude) == 180 ? IntStream.concat(found, at(-longitude, latitude)) : found)
                .distinct()
                .sorted();
    }

    private IntStream at(double longitude, double latitude) {
        IntStream.Builder candidates = IntStream.builder();
        tree.query(new Envelope(longitude, longitude, latitude, latitude), zone -> candidates.add((Integer) zone));
        return candidates.build().filter(zone -> zones.get(zone).covers(longitude, latitude));
    }
}
