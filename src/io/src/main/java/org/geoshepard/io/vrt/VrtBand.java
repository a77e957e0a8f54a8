package org.geoshepard.io.vrt;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.BandMetadata;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.XmlNode;
import org.geoshepard.wps.internal.coverage.NoData;

/** A band of a VRT, or the band of a mask, into which its sources are copied in order. */
final class VrtBand {

    private static final String USED =
            "SimpleSource ComplexSource NoDataValue HideNoDataValue Scale Offset UnitType MaskBand ColorInterp";

    /** These change no value at full resolution. */
    private static final String DESCRIPTIVE =
            "Description Metadata Histograms Overview ColorTable CategoryNames GDALRasterAttributeTable";

    private static final Pattern DATA_TYPE = Pattern.compile("(?i)(U?)Int(8|16|32|64)|Float(?:32|64)");
    private static final float OPAQUE = 255;

    private final Source vrt;
    private final XmlNode element;
    private final List<VrtSource> sources;
    private final BandMetadata metadata;
    private final DoubleUnaryOperator toDataType;
    private final Rectangle bounds;
    private final float[] cells;
    private final BitSet covered = new BitSet();
    private final Set<Path> filesWithLostNoData = new LinkedHashSet<>();

    VrtBand(XmlNode element, VrtDocument document, Rectangle bounds) {
        document.requireOnly(element, USED, DESCRIPTIVE);
        this.vrt = document.source();
        this.element = element;
        this.bounds = bounds;
        this.toDataType = conversionTo(element.text("dataType"), document);
        this.sources = element.children("SimpleSource", "ComplexSource").stream()
                .map(source -> VrtSource.of(source, document))
                .filter(source -> source.window().intersects(bounds))
                .toList();
        this.cells = FileRaster.newBand(vrt, bounds.width, bounds.height);
        BandMetadata declared = BandMetadata.of(element);
        boolean hidesNoData = element.isTrue("HideNoDataValue");
        this.metadata = hidesNoData ? new BandMetadata(null, declared.scaling(), declared.unit()) : declared;
        if (hidesNoData) {
            Arrays.fill(cells, declared.noDataOrNaN());
        }
    }

    /** GDAL rounds to the nearest integer, and clamps to the range of the type. Its default type is Byte. */
    private static DoubleUnaryOperator conversionTo(String dataType, VrtDocument document) {
        Matcher type = DATA_TYPE.matcher(dataType.matches("(?i)|Byte") ? "UInt8" : dataType);
        if (!type.matches()) {
            throw document.unsupported("the data type " + dataType);
        }
        if (type.group(2) == null) {
            return value -> value;
        }
        double range = Math.scalb(1.0, Integer.parseInt(type.group(2)));
        double min = type.group(1).isEmpty() ? -range / 2 : 0;
        return value ->
                Math.max(min, Math.min(min + range - 1, Math.copySign(Math.floor(Math.abs(value) + 0.5), value)));
    }

    XmlNode element() {
        return element;
    }

    List<VrtSource> sources() {
        return sources;
    }

    BandMetadata metadata() {
        return metadata;
    }

    float[] cells() {
        return cells;
    }

    boolean isAlpha() {
        return element.text("ColorInterp").equalsIgnoreCase("Alpha");
    }

    void copy(VrtSource source, FileRaster raster) {
        Rectangle window = source.windowIn(raster, vrt).intersection(bounds);
        if (window.isEmpty()) {
            return;
        }
        float[] stored = raster.cells().get(source.band());
        float ownNoData = raster.bands().get(source.band()).noDataOrNaN();
        float noData = metadata.noDataOrNaN();
        boolean usesMask = source.element().isTrue("UseMaskBand");
        boolean losesNoData = false;
        for (int row = window.y; row < window.y + window.height; row++) {
            int from = (row + source.shiftY()) * raster.width() + window.x + source.shiftX();
            int start = row * bounds.width + window.x;
            covered.set(start, start + window.width);
            for (int i = 0; i < window.width; i++) {
                float value = stored[from + i];
                boolean isMissing = NoData.isImplied(value) || value == ownNoData;
                if (source.isMask()) {
                    value = isMissing ? 0 : OPAQUE;
                }
                if (value == source.skipped()
                        || (usesMask && isMissing)
                        || (source.skipsMissing() && NoData.isImplied(value))) {
                    continue;
                }
                float cell = (float) toDataType.applyAsDouble(source.scaling().apply(value));
                losesNoData |= isMissing && cell != noData && !NoData.isImplied(cell);
                cells[start + i] = cell;
            }
        }
        if (losesNoData) {
            filesWithLostNoData.add(source.file());
        }
    }

    /** For a band without a mask, whose missing cells only NoData can mark. */
    void warnOfUnmarkedCells() {
        int gaps = cells.length - covered.cardinality();
        if (gaps > 0 && element.text("NoDataValue").isEmpty()) {
            vrt.warn(
                    "%s has no NoData value for the %,d cells that no source covers. They count as missing, though GDAL reads them as 0.",
                    vrt.path(), gaps);
        }
        filesWithLostNoData.forEach(file -> vrt.warn(
                "The NoData cells of %s are values in %s. Unless that is meant, give the tiles themselves, or build the VRT again.",
                file, vrt.path()));
    }
}
