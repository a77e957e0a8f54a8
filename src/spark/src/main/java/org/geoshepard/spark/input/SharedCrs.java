package org.geoshepard.spark.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** Finds the one CRS of all files. Files that one machine would reproject or rescale are refused, by name. */
final class SharedCrs {

    /** A CRS, and the first file that has it. */
    private record Use(String file, CrsDefinition definition, CoordinateReferenceSystem crs) {}

    private SharedCrs() {}

    /**
     * The CRS that says most about the heights. The warnings on each distinct one are reported once.
     *
     * @param reports of the batches that have samples
     * @param areHeights whether the vertical CRS applies to the values
     */
    static CrsDefinition of(List<BatchReport> reports, boolean areHeights, Monitor monitor) {
        Map<CrsDefinition, Use> distinct = new LinkedHashMap<>();
        for (BatchReport report : reports) {
            distinct.computeIfAbsent(report.crs(), crs -> {
                report.onCrs().replay(monitor);
                return new Use(report.file().name(), crs, crs.decode());
            });
        }
        Use mostSpecific = Collections.min(
                distinct.values(),
                Comparator.comparing((Use use) -> VerticalCrs.of(use.crs)
                                .filter(VerticalCrs::hasKnownDatum)
                                .isEmpty())
                        .thenComparing(use -> VerticalCrs.of(use.crs).isEmpty()));
        for (Use other : distinct.values()) {
            requireSameHorizontal(mostSpecific, other);
            if (areHeights) {
                requireSameVertical(mostSpecific, other);
            }
        }
        return mostSpecific.definition;
    }

    private static void requireSameHorizontal(Use one, Use other) {
        if (!CRS.equalsIgnoreMetadata(Crs.eastFirst(one.crs), Crs.eastFirst(other.crs))) {
            throw new BadInputException(
                    "%s has %s, but %s has %s. Reproject all files to one CRS, or override it with sourceCRS.",
                    one.file, horizontalOf(one.crs), other.file, horizontalOf(other.crs));
        }
    }

    private static String horizontalOf(CoordinateReferenceSystem crs) {
        return Crs.isLocal(crs) ? "no CRS" : "the CRS " + Crs.nameOf(VerticalCrs.without(crs));
    }

    private static void requireSameVertical(Use one, Use other) {
        if (VerticalCrs.isDepth(one.crs) != VerticalCrs.isDepth(other.crs)
                || !LengthUnit.areEqual(Crs.heightUnit(one.crs), Crs.heightUnit(other.crs))
                || VerticalCrs.haveDifferentDatums(one.crs, other.crs)) {
            throw new BadInputException(
                    "%s has %s, but %s has %s. Convert all files to one vertical CRS, or override it with a sourceCRS such as EPSG:26911+5703.",
                    one.file, verticalOf(one.crs), other.file, verticalOf(other.crs));
        }
    }

    private static String verticalOf(CoordinateReferenceSystem crs) {
        return VerticalCrs.of(crs)
                        .map(vertical ->
                                "the vertical CRS " + vertical.getName().getCode())
                        .orElse("no vertical CRS")
                + " (unit: " + LengthUnit.nameOf(Crs.heightUnit(crs)) + ")";
    }
}
