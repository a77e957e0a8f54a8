package org.geoshepard.io.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;

/** Writes a CRS as GeoKeys: by its code, or else key by key, or else as well-known text in a citation. */
public final class GeoKeyEncoder {

    private final SortedMap<Integer, Object> keys = new TreeMap<>();

    private GeoKeyEncoder() {}

    /** The value of each key: an {@code Integer}, a {@code String} or a {@code List} of {@code Double}s. */
    public static SortedMap<Integer, Object> encode(CoordinateReferenceSystem crs) {
        GeoKeyEncoder encoder = new GeoKeyEncoder();
        if (!CrsText.isLocal(crs)) {
            encoder.putHorizontal(Crs.horizontal(crs));
            CrsText.verticalToWrite(crs)
                    .map(VerticalDefinition::of)
                    // There is no key for the size of a vertical unit, and GDAL would assume metres.
                    .filter(vertical -> vertical.label().code().isPresent()
                            || LengthUnit.codeOf(vertical.unit()).isPresent())
                    .ifPresent(encoder::putVertical);
        }
        return encoder.keys;
    }

    /** GDAL ignores vertical keys in a file that does not declare GeoTIFF 1.1. */
    public static int minorRevisionOf(Map<Integer, Object> keys) {
        return keys.containsKey(GeoKey.VERTICAL_CRS) ? 1 : 0;
    }

    private void putHorizontal(CoordinateReferenceSystem crs) {
        int code = valueOf(CrsText.codeOf(crs));
        if (Crs.isLocal(crs)) {
            keys.put(GeoKey.CITATION, "Local");
            putLinearUnit(Crs.unitOf(crs));
        } else if (crs instanceof GeographicCRS geographic) {
            keys.put(GeoKey.MODEL_TYPE, GeoKey.GEOGRAPHIC_MODEL);
            putGeographic(GeographicDefinition.of(geographic));
        } else if (code != GeoKey.USER_DEFINED) {
            keys.put(GeoKey.MODEL_TYPE, GeoKey.PROJECTED_MODEL);
            // A program whose copy of EPSG lacks the code can then still place the raster.
            if (Wgs84.ofEpsg(code).isEmpty() && EpsgDatabase.mayBeNew(code)) {
                ProjectedDefinition.find(crs).filter(GeoKeyEncoder::fitsKeys).ifPresent(this::putProjected);
            }
            keys.put(GeoKey.PROJECTED_CRS, code);
        } else if (!(crs instanceof UnsupportedCrs kept && kept.definition().isEmpty())) {
            ProjectedDefinition.find(crs).filter(GeoKeyEncoder::fitsKeys).ifPresentOrElse(this::putProjected, () -> {
                keys.put(GeoKey.MODEL_TYPE, GeoKey.USER_DEFINED);
                keys.put(GeoKey.PROJECTED_CITATION, GeoKey.WKT_PREFIX + WellKnownText.of(crs));
            });
        }
    }

    private static boolean fitsKeys(ProjectedDefinition crs) {
        return crs.conversion()
                        .plainMethod()
                        .filter(method -> method.geoTiffCode() != 0)
                        .isPresent()
                && crs.axes()
                        == (crs.conversion().is(ProjectionMethod.SOUTH_ORIENTATED)
                                ? ProjectedDefinition.Axes.WEST_SOUTH
                                : ProjectedDefinition.Axes.EAST_NORTH)
                // Versions of GDAL disagree on the unit of the parameters where this is not the degree.
                && crs.base().unit() == 1;
    }

    private void putProjected(ProjectedDefinition crs) {
        Conversion conversion = crs.conversion().forGdal();
        ProjectionMethod method = conversion.method().orElseThrow();
        keys.put(GeoKey.MODEL_TYPE, GeoKey.PROJECTED_MODEL);
        keys.put(GeoKey.CITATION, crs.label().name());
        keys.put(GeoKey.PROJECTED_CRS, GeoKey.USER_DEFINED);
        keys.put(GeoKey.CONVERSION, GeoKey.USER_DEFINED);
        keys.put(GeoKey.METHOD, method.geoTiffCode());
        putGeographic(crs.base());
        // Without them, GDAL takes a datum that it cannot look up to be on the ellipsoid of WGS 84.
        putAxes(crs.base());
        putLinearUnit(crs.unit());
        for (ProjectionParameter parameter : method.parameters()) {
            putNumber(
                    method.geoKeyOf(parameter),
                    conversion.get(parameter) / ProjectionParameter.unitOf(parameter.gdalName(), 1, crs.unit()));
        }
    }

    private void putGeographic(GeographicDefinition crs) {
        keys.put(GeoKey.GEOGRAPHIC_CRS, valueOf(crs.label().code()));
        if (valueOf(crs.label().code()) != GeoKey.USER_DEFINED) {
            return;
        }
        keys.put(
                GeoKey.GEOGRAPHIC_CITATION,
                "GCS Name = %s|Datum = %s|Ellipsoid = %s|Primem = %s|"
                        .formatted(
                                crs.label().name(),
                                crs.datum().name(),
                                crs.ellipsoid().name(),
                                crs.primeMeridianName()));
        keys.put(GeoKey.DATUM, valueOf(crs.datum().code()));
        keys.put(GeoKey.ELLIPSOID, GeoKey.USER_DEFINED);
        keys.put(GeoKey.ANGULAR_UNIT, crs.unit() == 1 ? GeoKey.DEGREE : GeoKey.USER_DEFINED);
        if (crs.unit() != 1) {
            putNumber(GeoKey.ANGULAR_UNIT_SIZE, Math.toRadians(crs.unit()));
        }
        putAxes(crs);
        putNumber(GeoKey.PRIME_MERIDIAN_LONGITUDE, crs.primeMeridian() / crs.unit());
        if (!crs.toWgs84().isEmpty()) {
            keys.put(GeoKey.TO_WGS84, crs.toWgs84());
        }
    }

    private void putAxes(GeographicDefinition crs) {
        putNumber(GeoKey.SEMI_MAJOR_AXIS, crs.semiMajorAxis());
        if (crs.inverseFlattening() == 0) {
            putNumber(GeoKey.SEMI_MINOR_AXIS, crs.semiMajorAxis());
        } else {
            putNumber(GeoKey.INVERSE_FLATTENING, crs.inverseFlattening());
        }
    }

    private void putLinearUnit(double metres) {
        LengthUnit.codeOf(metres).ifPresentOrElse(code -> keys.put(GeoKey.LINEAR_UNIT, code), () -> {
            keys.put(GeoKey.LINEAR_UNIT, GeoKey.USER_DEFINED);
            putNumber(GeoKey.LINEAR_UNIT_SIZE, metres);
        });
    }

    private void putVertical(VerticalDefinition crs) {
        keys.put(GeoKey.VERTICAL_CRS, valueOf(crs.label().code()));
        // GDAL names a compound CRS after this citation, or else calls its vertical part unknown.
        keys.put(GeoKey.VERTICAL_CITATION, crs.label().name());
        if (valueOf(crs.label().code()) == GeoKey.USER_DEFINED) {
            boolean isSaid = !crs.isDepth()
                    || crs.label().name().toLowerCase(Locale.ROOT).contains("depth");
            keys.put(GeoKey.VERTICAL_CITATION, crs.label().name() + (isSaid ? "" : " depth"));
            keys.put(GeoKey.VERTICAL_DATUM, valueOf(crs.datum().code()));
            keys.put(GeoKey.VERTICAL_UNIT, valueOf(LengthUnit.codeOf(crs.unit())));
        }
    }

    private void putNumber(int key, double value) {
        keys.put(key, List.of(value));
    }

    /** A key cannot hold a larger code. */
    private static int valueOf(OptionalInt code) {
        return Math.min(code.orElse(GeoKey.USER_DEFINED), GeoKey.USER_DEFINED);
    }
}
