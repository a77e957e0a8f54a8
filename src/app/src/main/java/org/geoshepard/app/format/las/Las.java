package org.geoshepard.app.format.las;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geoshepard.app.format.io.BinaryFile;
import org.geoshepard.app.format.io.Source;
import org.geoshepard.app.format.table.Column;
import org.geoshepard.app.format.table.Points;
import org.geoshepard.app.format.table.Table;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** Reads some classes of a point cloud as a layer with the attributes z, intensity and class. */
public final class Las {

    private static final int CLASSES = 256;
    private static final String GROUND = "2";

    private Las() {}

    /** Reads the classes given as numbers parted by commas, or {@code all}. None means the ground. */
    public static Supplier<Table> read(Source source, String classes) throws IOException {
        String choice = classes.isEmpty() ? GROUND : classes;
        BitSet wanted = parseClasses(source.path(), choice);
        try (BinaryFile file = BinaryFile.open(source)) {
            LasPoints points = new LasPoints(file);
            Column x = new Column(source);
            Column y = new Column(source);
            Column z = new Column(source);
            Column intensity = new Column(source);
            Column classification = new Column(source);
            BitSet present = new BitSet();
            long total = 0;
            int rows = 0;
            for (; points.next(); total++) {
                if (!points.isWithheld()) {
                    present.set(points.classification());
                    if (wanted.get(points.classification())) {
                        x.setNumber(rows, points.x());
                        y.setNumber(rows, points.y());
                        z.setNumber(rows, points.z());
                        intensity.setNumber(rows, points.intensity());
                        classification.setNumber(rows++, points.classification());
                    }
                }
            }
            report(source, choice, present, rows, total);
            Map<String, Column> attributes =
                    new TreeMap<>(Map.of("z", z, "intensity", intensity, "class", classification));
            Points places = new Points(rows, x, y, z, row -> "point " + (row + 1));
            return () -> new Table(source.path(), crsOf(source, points), attributes, places);
        }
    }

    private static BitSet parseClasses(Path file, String classes) {
        BitSet wanted = new BitSet();
        for (String name : classes.split(",", -1)) {
            if (name.equalsIgnoreCase("all")) {
                wanted.set(0, CLASSES);
            } else if (name.strip().matches("\\d{1,3}") && Integer.parseInt(name.strip()) < CLASSES) {
                wanted.set(Integer.parseInt(name.strip()));
            } else {
                throw new BadInputException(
                        "%s: \"%s\" is no class of points. Give numbers from 0 to 255, as in #2,9, or #all.",
                        file, name);
            }
        }
        return wanted;
    }

    private static void report(Source source, String choice, BitSet present, int rows, long total) {
        Path file = source.path();
        String classes = present.stream().mapToObj(Integer::toString).collect(Collectors.joining(","));
        if (present.isEmpty()) {
            throw new BadInputException("%s has no points, or only withheld ones.", file);
        }
        if (rows == 0) {
            throw new BadInputException(
                    "%s has no points of class %s, only of %s. Choose among those, as in %s#%s, or classify the ground as 2.",
                    file, choice, classes, file.getFileName(), classes);
        }
        if (rows < total) {
            source.note(
                    "Read %,d of the %,d points of %s: class %s of %s, unless withheld.",
                    rows, total, file, choice, classes);
        }
    }

    /** Few users can edit the header of a point cloud, so a CRS that cannot be read must not bar the file. */
    private static @Nullable CoordinateReferenceSystem crsOf(Source source, LasPoints points) {
        try {
            return points.crs();
        } catch (BadInputException e) {
            source.note(
                    "The CRS of %s cannot be understood, and is ignored. Name it as the source CRS.", source.path());
            return null;
        }
    }
}
