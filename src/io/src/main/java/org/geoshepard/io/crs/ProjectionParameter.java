package org.geoshepard.io.crs;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The usual parameters of projections, under the names that GDAL, ArcGIS, GeoTools and EPSG give them, and their GeoKeys. */
enum ProjectionParameter {
    LATITUDE(
            "latitude_of_origin",
            "latitudeof(natural|false|projection)?(origin|center|centre)|centralparallel",
            3081,
            3085,
            3089),
    LONGITUDE(
            "central_meridian",
            "longitudeof(natural|false|projection)?(origin|center|centre)|centralmeridian",
            3080,
            3084,
            3088,
            3095),
    FIRST_PARALLEL("standard_parallel_1", "(pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel", 3078),
    SECOND_PARALLEL("standard_parallel_2", "standardparallel2|latitudeof2ndstandardparallel", 3079),
    AZIMUTH("azimuth", "azimuth.*|colatitudeofconeaxis", 3094),
    GRID_ANGLE("rectified_grid_angle", "rectifiedgridangle|anglefromrectifiedtoskewgrid", 3096),
    SCALE("scale_factor", "scalefactor.*", 3092, 3093),
    FALSE_EASTING("false_easting", "falseeasting|eastingat.*", 3082, 3086, 3090),
    FALSE_NORTHING("false_northing", "falsenorthing|northingat.*", 3083, 3087, 3091);

    private final String gdalName;
    private final Pattern spellings;

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
    private final int[] geoKeys;

    ProjectionParameter(String gdalName, String spellings, int... geoKeys) {
        this.gdalName = gdalName;
        this.spellings = Pattern.compile(spellings);
        this.geoKeys = geoKeys;
    }

    static Optional<ProjectionParameter> named(String name) {
        String key = Names.keyOf(name);
        return Arrays.stream(values())
                .filter(parameter -> parameter.spellings.matcher(key).matches())
                .findFirst();
    }

    /** The size of the unit in which a parameter of any name is written: one of those given, or 1 for a ratio. */
    static double unitOf(String name, double angularUnit, double linearUnit) {
        String key = Names.keyOf(name);
        if (key.matches(".*(easting|northing|height).*")) {
            return linearUnit;
        }
        return !key.contains("scale") && key.matches(".*(itude|meridian|parallel|azimuth|angle|rotation).*")
                ? angularUnit
                : 1;
    }

    String gdalName() {
        return gdalName;
    }

    /** The value that a definition implies by omitting the parameter. */
    double neutralValue() {
        return this == SCALE ? 1 : 0;
    }

    /** Programs disagree on which key a projection takes, so any of these will do for reading. */
    IntStream geoKeys() {
        return Arrays.stream(geoKeys);
    }
}
