package org.geoshepard.io.crs;

/** The GeoKeys that define a CRS, by their numbers in OGC GeoTIFF 1.1. {@link ProjectionParameter} has those of parameters. */
final class GeoKey {
    static final int MODEL_TYPE = 1024;
    static final int CITATION = 1026;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int GEOGRAPHIC_CITATION = 2049;
    static final int DATUM = 2050;
    static final int PRIME_MERIDIAN = 2051;
    static final int ELLIPSOID_UNIT = 2052;
    static final int ELLIPSOID_UNIT_SIZE = 2053;
    static final int ANGULAR_UNIT = 2054;
    static final int ANGULAR_UNIT_SIZE = 2055;
    static final int ELLIPSOID = 2056;
    static final int SEMI_MAJOR_AXIS = 2057;
    static final int SEMI_MINOR_AXIS = 2058;
    static final int INVERSE_FLATTENING = 2059;
    static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    static final int TO_WGS84 = 2062;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int CONVERSION = 3074;
    static final int METHOD = 3075;
    static final int LINEAR_UNIT = 3076;
    static final int LINEAR_UNIT_SIZE = 3077;
    static final int VERTICAL_CRS = 4096;
    static final int VERTICAL_CITATION = 4097;
    static final int VERTICAL_DATUM = 4098;
    static final int VERTICAL_UNIT = 4099;

    // Values of keys.
    static final int PROJECTED_MODEL = 1;
    static final int GEOGRAPHIC_MODEL = 2;
    static final int GEOCENTRIC_MODEL = 3;
    static final int DEGREE = 9102;
    static final int USER_DEFINED = 32767;

    /** What precedes well-known text in a citation. ArcGIS puts there what the keys cannot express, and GDAL reads it. */
    static final String WKT_PREFIX = "ESRI PE String = ";

    private GeoKey() {}
}
