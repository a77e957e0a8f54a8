package org.geoshepard.io.vrt;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Georeferencing;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.raster.XmlNode;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Reads a VRT. As in GDAL, it copies the stored values of its sources, and only its own scaling applies to them. */
final class VrtReader {

    private static final String ELEMENTS = "SRS GeoTransform VRTRasterBand MaskBand Metadata OverviewList GCPList";

    private final VrtDocument document;
    private final Source source;
    private final Rectangle bounds;
    private final List<VrtBand> bands;

    /** For each band that has a mask, that mask. Bands may share one. */
    private final Map<VrtBand, VrtBand> masks = new LinkedHashMap<>();

    /** For each unit of height among the sources of the first band, the CRS of the first that has it. */
    private final Map<String, CoordinateReferenceSystem> heightsOfSources = new LinkedHashMap<>();

    private final List<Path> sourcesWithoutUnit = new ArrayList<>();

    private VrtReader(VrtDocument document) {
        XmlNode root = document.root();
        document.requireOnly(root, ELEMENTS);
        this.document = document;
        this.source = document.source();
        if (document.files().isEmpty() || root.children("VRTRasterBand").isEmpty()) {
            throw new BadInputException(
                    "%s has no band or no source. Build it again with gdalbuildvrt.", source.path());
        }
        this.bounds = new Rectangle(sizeOf(root, "rasterXSize"), sizeOf(root, "rasterYSize"));
        this.bands = root.children("VRTRasterBand").stream()
                .map(band -> new VrtBand(band, document, bounds))
                .toList();
        Optional<VrtBand> shared = maskIn(root);
        for (VrtBand band : bands) {
            maskIn(band.element()).or(() -> shared).ifPresent(mask -> masks.put(band, mask));
        }
    }

    static FileRaster read(TextFile text, RasterContext context) throws IOException {
        return new VrtReader(new VrtDocument(text, context.confinement())).read(context.sources());
    }

    private static int sizeOf(XmlNode root, String name) {
        double size = root.requiredNumber(name);
        if (size < 1 || size != (int) size) {
            throw root.invalid(name, "a number of cells");
        }
        return (int) size;
    }

    private Optional<VrtBand> maskIn(XmlNode parent) {
        return parent.child("MaskBand")
                .flatMap(mask -> mask.child("VRTRasterBand"))
                .map(band -> new VrtBand(band, document, bounds));
    }

    private FileRaster read(Function<Path, FileRaster> reader) {
        Georeferencing georeferencing = Georeferencing.of(document.root(), source.path(), source);
        copySources(reader);
        masks.forEach((band, mask) -> FileRaster.hide(band.cells(), mask.cells()));
        VrtBand last = bands.get(bands.size() - 1);
        if (bands.size() > 1 && last.isAlpha()) {
            bands.subList(0, bands.size() - 1).forEach(band -> FileRaster.hide(band.cells(), last.cells()));
        } else if (!masks.containsKey(bands.get(0))) {
            bands.get(0).warnOfUnmarkedCells();
        }
        return new FileRaster(
                source,
                bands.stream().map(VrtBand::cells).toList(),
                bounds.width,
                withHeightsOfSources(georeferencing),
                bands.stream().map(VrtBand::metadata).toList(),
                !masks.isEmpty());
    }

    /** All bands take their first source, then their second, and so on. In a mosaic, each file is then read only once. */
    private void copySources(Function<Path, FileRaster> reader) {
        List<VrtBand> all = Stream.concat(bands.stream(), masks.values().stream())
                .distinct()
                .toList();
        int most = all.stream().mapToInt(band -> band.sources().size()).max().orElseThrow();
        for (int index = 0; index < most; index++) {
            Map<Path, FileRaster> open = new HashMap<>();
            for (VrtBand band : all) {
                if (index < band.sources().size()) {
                    VrtSource part = band.sources().get(index);
                    FileRaster raster = open.computeIfAbsent(part.file(), reader);
                    band.copy(part, raster);
                    if (band.equals(bands.get(0)) && part.scaling().isIdentity() && !part.isMask()) {
                        compareMetadata(part, raster);
                    }
                }
            }
        }
    }

    /** The command gdalbuildvrt drops the unit of its sources, and their scaling too unless they all agree. */
    private void compareMetadata(VrtSource part, FileRaster raster) {
        BandScale own = raster.bands().get(part.band()).scalingOrNone();
        BandScale used = bands.get(0).metadata().scalingOrNone();
        if (!own.agreesWith(used) && !own.isIdentity()) {
            source.warn(
                    "%s has %s, but %s applies %s to it. Unless that is meant, give the tiles themselves.",
                    part.file(), own, source.path(), used);
        }
        if (own.agreesWith(used) && part.band() == 0) {
            VerticalCrs.unitNameOf(raster.crs())
                    .ifPresentOrElse(
                            unit -> heightsOfSources.putIfAbsent(unit, raster.crs()),
                            () -> sourcesWithoutUnit.add(part.file()));
        }
    }

    private Georeferencing withHeightsOfSources(Georeferencing declared) {
        if (heightsOfSources.size() > 1) {
            source.warn(
                    "The sources of %s have heights in different units (%s), which a VRT does not convert. Give the tiles themselves.",
                    source.path(), String.join(", ", heightsOfSources.keySet()));
        }
        CoordinateReferenceSystem crs = declared.crsOrLocal();
        if (heightsOfSources.size() != 1 || !bands.get(0).metadata().unit().isEmpty()) {
            return declared;
        }
        CoordinateReferenceSystem heights = heightsOfSources.values().iterator().next();
        double unit = Crs.heightUnit(heights);
        boolean isOtherUnit = !LengthUnit.areEqual(unit, Crs.heightUnit(crs));
        if (VerticalCrs.of(crs).isPresent()) {
            if (isOtherUnit) {
                source.warn(
                        "The unit of height is %s in %s, but %s in its sources. That of the VRT is used. Unless that is meant, give the tiles themselves.",
                        LengthUnit.nameOf(Crs.heightUnit(crs)), source.path(), LengthUnit.nameOf(unit));
            }
            return declared;
        }
        if (isOtherUnit && !sourcesWithoutUnit.isEmpty()) {
            source.warn(
                    "%s declares no unit of height, and is taken to have that of the other sources of %s: %s.",
                    sourcesWithoutUnit.get(0), source.path(), LengthUnit.nameOf(unit));
        }
        return new Georeferencing(declared.geotransform(), VerticalCrs.combine(crs, heights));
    }
}
