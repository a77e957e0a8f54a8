package org.geoshepard.io.ascii;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.raster.AuxXml;
import org.geoshepard.io.raster.BandMetadata;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Georeferencing;
import org.geoshepard.io.raster.Sidecars;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** Reads an ESRI ASCII grid, with its CRS from the {@code .prj} file beside it. Lines may break anywhere. */
final class AsciiGridReader {

    private static final Pattern KEYWORD = Pattern.compile(AsciiGridFormat.KEYWORDS);
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf)|null|\\*");

    private final Source source;
    private final Path path;
    private final Tokenizer tokens;
    private final NumberText numbers = new NumberText();
    private final Map<String, Double> header = new HashMap<>();

    private AsciiGridReader(TextFile text) {
        this.source = text.source();
        this.path = text.path();
        this.tokens = new Tokenizer(text.reader());
    }

    static FileRaster read(TextFile text, Sidecars sidecars) throws IOException {
        return new AsciiGridReader(text).read(sidecars);
    }

    private FileRaster read(Sidecars sidecars) throws IOException {
        while (tokens.next()
                && KEYWORD.matcher(tokens.text().toLowerCase(Locale.ROOT)).matches()) {
            String key = tokens.text().toLowerCase(Locale.ROOT);
            if (tokens.next()) {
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
                    "%s declares %,.0f x %,.0f cells of %s x %s. Fix its header, or split it if it is that large.",
                    path, width, height, dx, dy);
        }
        double west = required("xllcorner", "xllcenter") - (header.containsKey("xllcorner") ? 0 : dx / 2);
        double south = required("yllcorner", "yllcenter") - (header.containsKey("yllcorner") ? 0 : dy / 2);
        AffineTransform geotransform = new AffineTransform(dx, 0, 0, -dy, west, south + height * dy);
        float[] cells = cells((int) width, (int) height);
        AuxXml aux = sidecars.auxXml();
        BandMetadata band = aux.band(0);
        CoordinateReferenceSystem crs =
                ownOr(sidecars.prjFile().orElse(null), aux.georeferencing().crs(), "CRS");
        Double noData = ownOr(header.get("nodata_value"), band.noData(), "NoData value");
        return FileRaster.of(
                source,
                cells,
                (int) width,
                new Georeferencing(geotransform, crs),
                new BandMetadata(
                        Objects.requireNonNullElse(noData, (double) AsciiGridFormat.DEFAULT_NO_DATA),
                        band.scaling(),
                        band.unit()));
    }

    /** For this format, GDAL takes only the scaling and the unit from the sidecar, even if it wrote more there itself. */
    private <T> @Nullable T ownOr(@Nullable T own, @Nullable T fromAuxXml, String what) {
        if (own == null && fromAuxXml != null) {
            source.warn("The %s of %s is taken from its .aux.xml file, though GDAL ignores it there.", what, path);
        }
        return own == null ? fromAuxXml : own;
    }

    private double required(String key, String alternative) {
        Double value = header.getOrDefault(key, header.get(alternative));
        if (value == null || !Double.isFinite(value)) {
            throw new BadInputException(
                    "%s has no %s in its header, which ends at line %d. Add it.", path, key, tokens.line());
        }
        return value;
    }

    private float[] cells(int width, int height) throws IOException {
        // The array grows as cells are read, so that a wrong header cannot reserve memory for missing cells.
        float[] cells = new float[0];
        long declared = (long) width * height;
        long count = 0;
        for (boolean more = tokens.length() > 0; more; more = tokens.next()) {
            if (count == cells.length && count < declared) {
                int capacity = (int) Math.min(2 * count + 1024, declared);
                source.reserve((capacity - count) * Float.BYTES);
                cells = Arrays.copyOf(cells, capacity);
            }
            float value = (float) number();
            if (count < cells.length) {
                cells[(int) count] = value;
            }
            count++;
        }
        if (count != declared) {
            throw new BadInputException(
                    "%s has %,d values, but its header declares %,d x %,d = %,d. It may be truncated.",
                    path, count, width, height, declared);
        }
        if (numbers.mixesSeparators() || numbers.ambiguousNumber().isPresent()) {
            throw new BadInputException(
                    "%s has commas that may be thousands separators. Write numbers with a decimal point only.", path);
        }
        return cells;
    }

    private double number() {
        double value = numbers.parse(tokens.chars(), 0, tokens.length());
        if (tokens.length() == Tokenizer.MAX_LENGTH
                || (Double.isNaN(value) && !NOT_A_NUMBER.matcher(tokens.text()).matches())) {
            throw new BadInputException(
                    "%s has \"%.40s\" in line %d, where a number is expected.", path, tokens.text(), tokens.line());
        }
        return value;
    }
}
