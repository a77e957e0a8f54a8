package org.geoshepard.io.vrt;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Mosaic;
import org.geoshepard.io.raster.XmlNode;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.jspecify.annotations.Nullable;

/**
 * A SimpleSource or ComplexSource: a window of another file, copied into a band of the VRT.
 *
 * @param band from 0
 * @param isMask whether it gives the mask of that band, as 0 and 255, and not its values
 * @param window the cells of the VRT that it may fill
 * @param shiftX what turns a column of the VRT into one of the file
 * @param skipsMissing whether NaN and masked cells leave the cells of earlier sources in place
 * @param skipped a stored value that does so too, or NaN
 */
record VrtSource(
        XmlNode element,
        Path file,
        int band,
        boolean isMask,
        Rectangle window,
        int shiftX,
        int shiftY,
        boolean skipsMissing,
        float skipped,
        BandScale scaling) {

    private static final String SIMPLE = "SourceFilename SourceBand SourceProperties SrcRect DstRect";
    private static final String COMPLEX = "NODATA UseMaskBand ScaleOffset ScaleRatio";
    private static final Pattern BAND = Pattern.compile("(?i)(mask,?)?([1-9]\\d{0,4})?");

    /** Keeps the sum of two coordinates within an int. */
    private static final double MAX_COORDINATE = 1e9;

    static VrtSource of(XmlNode element, VrtDocument document) {
        boolean isComplex = element.isNamed("ComplexSource");
        document.requireOnly(element, SIMPLE, isComplex ? COMPLEX : "");
        Path file = document.fileOf(
                element.child("SourceFilename").orElseThrow(() -> element.invalid("SourceFilename", "a file")));
        Matcher band = BAND.matcher(element.text("SourceBand"));
        if (!band.matches()) {
            throw element.invalid("SourceBand", "the number of a band");
        }
        if (element.child("SrcRect").isPresent() != element.child("DstRect").isPresent()) {
            throw document.unsupported("a source with only one of SrcRect and DstRect");
        }
        Rectangle2D from = rectangleOf(element, "SrcRect");
        Rectangle2D to = rectangleOf(element, "DstRect");
        double shiftX = Math.rint(from.getX() - to.getX());
        double shiftY = Math.rint(from.getY() - to.getY());
        boolean isAligned = DoubleStream.of(
                        from.getMinX() - to.getMinX() - shiftX,
                        from.getMaxX() - to.getMaxX() - shiftX,
                        from.getMinY() - to.getMinY() - shiftY,
                        from.getMaxY() - to.getMaxY() - shiftY)
                .allMatch(error -> Math.abs(error) <= Mosaic.ALIGNMENT_TOLERANCE);
        if (!isAligned) {
            throw document.unsupported("resampling of " + file + " to another cell size or origin");
        }
        Double skipped = element.noData("NODATA");
        return new VrtSource(
                element,
                file,
                band.group(2) == null ? 0 : Integer.parseInt(band.group(2)) - 1,
                band.group(1) != null,
                cellsOf(to),
                (int) shiftX,
                (int) shiftY,
                skipped != null || element.isTrue("UseMaskBand"),
                skipped == null ? Float.NaN : skipped.floatValue(),
                Objects.requireNonNullElse(
                        BandScale.declared(element.number("ScaleRatio"), element.number("ScaleOffset")),
                        BandScale.NONE));
    }

    /** Without one, a source starts at the first cell and has no bound but its size. */
    private static Rectangle2D rectangleOf(XmlNode element, String name) {
        return element.child(name)
                .map(box -> new Rectangle2D.Double(
                        coordinate(box, "xOff"),
                        coordinate(box, "yOff"),
                        coordinate(box, "xSize"),
                        coordinate(box, "ySize")))
                .orElse(new Rectangle2D.Double(0, 0, MAX_COORDINATE, MAX_COORDINATE));
    }

    private static double coordinate(XmlNode box, String name) {
        double value = box.requiredNumber(name);
        if (Math.abs(value) > MAX_COORDINATE || (name.endsWith("Size") && value <= 0)) {
            throw box.invalid(name, "a number of cells");
        }
        return value;
    }

    /** The cells that a rectangle covers by more than round-off. */
    private static Rectangle cellsOf(Rectangle2D box) {
        double margin = Mosaic.ALIGNMENT_TOLERANCE;
        return new Rectangle2D.Double(
                        box.getX() + margin,
                        box.getY() + margin,
                        box.getWidth() - 2 * margin,
                        box.getHeight() - 2 * margin)
                .getBounds();
    }

    /** The part of the window that the file has cells for. It fails if the file is not the one that the VRT describes. */
    Rectangle windowIn(FileRaster raster, Source vrt) {
        boolean isResized = element.children("SourceProperties").stream()
                .anyMatch(size -> differs(size.number("RasterXSize"), raster.width())
                        || differs(size.number("RasterYSize"), raster.height()));
        if (isResized || band >= raster.bands().size()) {
            throw new BadInputException(
                    "%s does not have the size or the bands that %s expects. Build the VRT again.", file, vrt.path());
        }
        return window.intersection(new Rectangle(-shiftX, -shiftY, raster.width(), raster.height()));
    }

    private static boolean differs(@Nullable Double expected, int size) {
        return expected != null && expected != size;
    }
}
