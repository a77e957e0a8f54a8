package org.geoshepard.app.format;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.crs.DefaultEngineeringCRS;

/** Reads an ESRI ASCII grid, with its CRS from the {@code .prj} file beside it. Lines may break anywhere. */
final class AsciiGrid {

    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final Pattern START = Pattern.compile("(?i)\\s*(" + String.join("|", KEYS) + ")\\s");
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf)|null|\\*");

    /** What the format takes as NoData where the header names none. */
    private static final double DEFAULT_NO_DATA = -9999;

    private final Path path;
    private final Words words;
    private final NumberText numbers = new NumberText();
    private final Map<String, Double> header = new HashMap<>();

    private AsciiGrid(TextFile text) {
        this.path = text.path();
        this.words = new Words(text.reader());
    }

    static boolean recognises(TextFile text) {
        return START.matcher(text.head()).lookingAt();
    }

    static GridCoverage2D read(TextFile text) throws IOException {
        return new AsciiGrid(text).read();
    }

    private GridCoverage2D read() throws IOException {
        while (words.next() && KEYS.contains(words.text().toLowerCase(Locale.ROOT))) {
            String key = words.text().toLowerCase(Locale.ROOT);
            if (words.next()) {
                header.put(key, number());
            }
        }
        double width = required("ncols", "ncols");
        double height = required("nrows", "nrows");
        double dx = required("cellsize", "dx");
        double dy = required("cellsize", "dy");
        if (!(width >= 1
                && height >= 1
                && width % 1 == 0
                && height % 1 == 0
                && width * height < Integer.MAX_VALUE - 8
                && dx > 0
                && dy > 0)) {
            throw new BadInputException(
                    "%s declares %,.0f x %,.0f cells of %s x %s. Mend its header, or split it if it is that large.",
                    path, width, height, dx, dy);
        }
        double west = required("xllcorner", "xllcenter") - (header.containsKey("xllcorner") ? 0 : dx / 2);
        double south = required("yllcorner", "yllcenter") - (header.containsKey("yllcorner") ? 0 : dy / 2);
        return FileCoverages.of(
                cells((int) width, (int) height),
                new AffineTransform(dx, 0, 0, -dy, west, south + height * dy),
                crs(),
                header.getOrDefault("nodata_value", DEFAULT_NO_DATA));
    }

    private double required(String key, String alternative) {
        Double value = header.getOrDefault(key, header.get(alternative));
        if (value == null || !Double.isFinite(value)) {
            throw new BadInputException(
                    "%s has no %s in its header, which ends at line %d. Add it.", path, key, words.line());
        }
        return value;
    }

    private BufferedImage cells(int width, int height) throws IOException {
        // Rows are kept as they come, so that a wrong header cannot claim memory for cells that are not there.
        List<float[]> rows = new ArrayList<>();
        long count = 0;
        for (boolean more = words.length() > 0; more; more = words.next()) {
            if (count % width == 0) {
                rows.add(new float[width]);
            }
            rows.get(rows.size() - 1)[(int) (count++ % width)] = (float) number();
        }
        if (count != (long) width * height) {
            throw new BadInputException(
                    "%s has %,d values, but its header declares %,d x %,d = %,d. It may be cut short.",
                    path, count, width, height, (long) width * height);
        }
        if (numbers.mixesMarks() || numbers.unresolved().isPresent()) {
            throw new BadInputException(
                    "%s has commas in numbers that may part thousands. Write them with a decimal point alone.", path);
        }
        BufferedImage image = FileCoverages.floatImage(width, height);
        for (int row = 0; row < height; row++) {
            image.getRaster().setDataElements(0, row, width, 1, rows.get(row));
        }
        return image;
    }

    private double number() {
        double value = numbers.parse(words.letters(), 0, words.length());
        if (Double.isNaN(value) && !NOT_A_NUMBER.matcher(words.text()).matches()) {
            throw new BadInputException(
                    "%s has \"%.40s\" in line %d, where a number should be.", path, words.text(), words.line());
        }
        return value;
    }

    private CoordinateReferenceSystem crs() throws IOException {
        String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
        for (Path file : List.of(path.resolveSibling(stem + ".prj"), path.resolveSibling(stem + ".PRJ"))) {
            if (Files.isRegularFile(file)) {
                try (TextFile text = TextFile.open(file)) {
                    return CrsCodes.decode(file.toString(), text.head());
                }
            }
        }
        return DefaultEngineeringCRS.GENERIC_2D;
    }
}
