package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DatumShift;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;

/**
 * The CRS to which the layers of a survey are converted: that of the first layer that has one. Heights take the unit and direction of the
 * first layer and the first vertical datum that is named. They are never converted from one datum to another.
 */
final class CommonCrs {
    private final List<DataLayer> layers;
    private final CoordinateReferenceSystem crs;
    private final Map<CoordinateReferenceSystem, Locator> reprojections = new HashMap<>();

    /** The fallback serves if no layer has a CRS. */
    CommonCrs(List<DataLayer> layers, Optional<CoordinateReferenceSystem> fallback) {
        this.layers = layers;
        List<CoordinateReferenceSystem> all =
                layers.stream().map(DataLayer::crs).toList();
        CoordinateReferenceSystem horizontal = Crs.eastFirst(all.stream()
                .filter(each -> !Crs.isLocal(each))
                .findFirst()
                .or(() -> fallback)
                .orElse(all.get(0)));
        double unit = Crs.heightUnit(
                all.stream().filter(CommonCrs::impliesUnit).findFirst().orElse(horizontal));
        boolean isDepth = layers.stream()
                .filter(CommonCrs::impliesDirection)
                .limit(1)
                .anyMatch(first -> VerticalCrs.isDepth(first.crs()));
        List<VerticalCRS> declared =
                all.stream().flatMap(each -> VerticalCrs.of(each).stream()).toList();
        this.crs = declared.isEmpty()
                ? horizontal
                : VerticalCrs.combine(
                        horizontal,
                        declared.stream()
                                .filter(vertical -> VerticalCrs.isDepth(vertical) == isDepth)
                                .min(Comparator.comparing(vertical -> !VerticalCrs.hasKnownDatum(vertical)))
                                .map(vertical -> VerticalCrs.inUnit(vertical, unit))
                                .orElseGet(() -> VerticalCrs.inUnit(unit)));
    }

    /** A horizontal CRS alone implies heights. An attribute called depth implies nothing, as it may have either sign. */
    private static boolean impliesDirection(DataLayer layer) {
        return VerticalCrs.of(layer.crs()).isPresent()
                || !(Crs.isLocal(layer.crs()) || layer.values().isCalledDepth());
    }

    private static boolean impliesUnit(CoordinateReferenceSystem crs) {
        return !Crs.isLocal(crs) || VerticalCrs.of(crs).isPresent();
    }

    /** East first, and with a vertical part if any layer declares one. */
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** Converts the east-first coordinates of a layer. */
    Locator from(DataLayer layer) {
        return reprojections.computeIfAbsent(layer.crs(), own -> Reprojection.between(Crs.eastFirst(own), crs));
    }

    /** What the heights of a layer are multiplied by. It is negative from depths to heights. */
    double heightFactorOf(DataLayer layer) {
        double unit = Crs.heightUnit(crs);
        double own = impliesUnit(layer.crs()) ? Crs.heightUnit(layer.crs()) : unit;
        boolean isReversed = impliesDirection(layer) && VerticalCrs.isDepth(layer.crs()) != VerticalCrs.isDepth(crs);
        return (isReversed ? -1 : 1) * (LengthUnit.areEqual(own, unit) ? 1 : own / unit);
    }

    /** Reprojects each layer, and leaves out the vertices that cannot be. */
    void reproject(List<Vertices> all, Job job) {
        List<DataLayer> withoutCrs = where(layer -> Crs.isLocal(layer.crs()));
        if (!withoutCrs.isEmpty() && withoutCrs.size() < layers.size()) {
            job.warn(
                    "There is no CRS in %s, so that of the others is assumed: %s. Check that it is right.",
                    DataLayer.nameOf(withoutCrs), Crs.nameOf(crs));
        }
        List<DataLayer> reprojected = where(layer -> from(layer) != Locator.IDENTITY);
        Set<CoordinateReferenceSystem> checked = new HashSet<>();
        for (Vertices vertices : all) {
            DataLayer layer = vertices.layer();
            if (from(layer) != Locator.IDENTITY && vertices.size() > 0) {
                job.progress(0);
                if (checked.add(layer.crs())) {
                    DatumShift.check(
                            layer.name(),
                            Crs.extentOf(vertices.x(), vertices.y(), Crs.eastFirst(layer.crs())),
                            crs,
                            job);
                }
                from(layer).locate(vertices.x(), vertices.y());
                removeInvalid(vertices, job);
            }
        }
        if (!reprojected.isEmpty()) {
            job.note("Reprojected %s to %s.", DataLayer.nameOf(reprojected), Crs.nameOf(VerticalCrs.without(crs)));
        }
    }

    private void removeInvalid(Vertices vertices, Job job) {
        IntPredicate isInvalid = i -> Double.isNaN(vertices.x()[i]);
        long invalid = IntStream.range(0, vertices.size()).filter(isInvalid).count();
        if (invalid == 0) {
            return;
        }
        String samples = String.format(
                Locale.ROOT,
                "%,d of the %,d samples of %s cannot be reprojected from %s to %s (first: %s).",
                invalid,
                vertices.size(),
                vertices.layer().name(),
                Crs.nameOf(vertices.layer().crs()),
                Crs.nameOf(crs),
                String.join("", vertices.originsOf(isInvalid, 1)));
        if (2 * invalid > vertices.size()) {
            throw new BadInputException("%s Check its CRS, or give first a layer whose CRS covers all.", samples);
        }
        job.warn("%s They were skipped.", samples);
        job.count("skippedOutsideCrs", invalid);
        vertices.removeIf(isInvalid);
    }

    /** Converts one column of each layer, which holds heights, to the common unit. */
    void convertHeights(List<Vertices> all, Function<Vertices, double[]> column, Job job) {
        for (Vertices vertices : all) {
            double factor = heightFactorOf(vertices.layer());
            double[] heights = column.apply(vertices);
            if (factor != 1) {
                Arrays.setAll(heights, i -> factor * heights[i]);
            }
        }
        List<DataLayer> converted = where(layer -> heightFactorOf(layer) != 1);
        List<DataLayer> undeclared = where(layer -> VerticalCrs.of(layer.crs()).isEmpty());
        if (!converted.isEmpty()) {
            job.note(
                    "Converted the heights of %s to %s (unit: %s).",
                    DataLayer.nameOf(converted),
                    VerticalCrs.isDepth(crs) ? "depths" : "those of the first",
                    LengthUnit.nameOf(Crs.heightUnit(crs)));
        }
        if (!converted.isEmpty() && !undeclared.isEmpty()) {
            job.warn(
                    "The vertical units or directions differ, and no vertical CRS is declared in %s. Its values are taken as heights in the unit of its CRS, or in metres if that is geographic.",
                    DataLayer.nameOf(undeclared));
        }
        List<DataLayer> shifted = where(layer -> VerticalCrs.haveDifferentDatums(layer.crs(), crs));
        if (!shifted.isEmpty()) {
            job.warn(
                    "The vertical datums differ: %s in %s, and %s before it. Heights are not converted between datums, so the surface may have steps.",
                    datumOf(shifted.get(0).crs()), DataLayer.nameOf(shifted), datumOf(crs));
        }
    }

    /** For a layer of positive depths that declares none, and so is not negated, among layers of heights. */
    void warnOfUndeclaredDepths(List<Vertices> all, Job job) {
        if (VerticalCrs.isDepth(crs)
                || where(layer -> layer.values().isCalledHeight()).isEmpty()) {
            return;
        }
        List<DataLayer> depths = all.stream()
                .filter(vertices -> vertices.layer().values().isCalledDepth()
                        && !VerticalCrs.isDepth(vertices.layer().crs()))
                .filter(vertices -> Arrays.stream(vertices.values()).sum() > 0)
                .map(Vertices::layer)
                .toList();
        if (!depths.isEmpty()) {
            job.warn(
                    "\"%s\" is positive in %s, and is mixed with the heights of other layers as it is. Negate it, or declare a vertical CRS of depths.",
                    depths.get(0).values().name(), DataLayer.nameOf(depths));
        }
    }

    /** For values that are not known to be heights, and so are left as they are. */
    void warnOfUnconverted(Job job) {
        List<DataLayer> others = where(layer -> heightFactorOf(layer) != 1);
        if (!others.isEmpty() && VerticalCrs.of(crs).isPresent()) {
            job.warn(
                    "The vertical unit of %s differs from that of the first, but \"%s\" is not taken as a height, and is not converted. If it is one, call it height.",
                    DataLayer.nameOf(others), others.get(0).values().name());
        }
    }

    private static String datumOf(CoordinateReferenceSystem crs) {
        return VerticalCrs.of(crs).orElseThrow().getDatum().getName().getCode();
    }

    private List<DataLayer> where(Predicate<DataLayer> test) {
        return layers.stream().filter(test).toList();
    }
}
