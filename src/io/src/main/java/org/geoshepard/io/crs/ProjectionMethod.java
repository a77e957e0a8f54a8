package org.geoshepard.io.crs;

import static org.geoshepard.io.crs.ProjectionParameter.AZIMUTH;
import static org.geoshepard.io.crs.ProjectionParameter.FALSE_EASTING;
import static org.geoshepard.io.crs.ProjectionParameter.FALSE_NORTHING;
import static org.geoshepard.io.crs.ProjectionParameter.FIRST_PARALLEL;
import static org.geoshepard.io.crs.ProjectionParameter.GRID_ANGLE;
import static org.geoshepard.io.crs.ProjectionParameter.LATITUDE;
import static org.geoshepard.io.crs.ProjectionParameter.LONGITUDE;
import static org.geoshepard.io.crs.ProjectionParameter.SCALE;
import static org.geoshepard.io.crs.ProjectionParameter.SECOND_PARALLEL;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The projections that have a code in GeoTIFF, or whose names differ among GDAL, ArcGIS, GeoTools and EPSG. Any other goes to
 * GeoTools under the name that it came with.
 */
enum ProjectionMethod {
    TRANSVERSE_MERCATOR("Transverse_Mercator", 1, "gausskruger", LATITUDE, SCALE),
    SOUTH_ORIENTATED("Transverse_Mercator_South_Orientated", 27, "", LATITUDE, SCALE),
    HOTINE_A(
            "Hotine_Oblique_Mercator",
            3,
            "hotineobliquemercator(varianta|azimuthnaturalorigin)|rectifiedskeworthomorphicnaturalorigin",
            LATITUDE,
            AZIMUTH,
            GRID_ANGLE,
            SCALE),
    HOTINE_B(
            "Hotine_Oblique_Mercator_Azimuth_Center",
            9815,
            "obliquemercator|hotineobliquemercatorvariantb|rectifiedskeworthomorphiccenter",
            LATITUDE,
            AZIMUTH,
            GRID_ANGLE,
            SCALE),
    LABORDE("Laborde_Oblique_Mercator", 4, "", LATITUDE, AZIMUTH, SCALE),
    MERCATOR_A("Mercator_1SP", 7, "mercator(varianta)?", LATITUDE, SCALE),
    MERCATOR_B("Mercator_2SP", 7, "mercatorvariantb", FIRST_PARALLEL),
    PSEUDO_MERCATOR("Popular Visualisation Pseudo Mercator", 0, "mercatorauxiliarysphere"),
    LAMBERT_2SP(
            "Lambert_Conformal_Conic_2SP",
            8,
            "lambertconicconformal2sp|lambertconformalconic",
            LATITUDE,
            FIRST_PARALLEL,
            SECOND_PARALLEL),
    LAMBERT_BELGIUM(
            "Lambert_Conformal_Conic_2SP_Belgium",
            0,
            "lambertconicconformal2spbelgium",
            LATITUDE,
            FIRST_PARALLEL,
            SECOND_PARALLEL),
    LAMBERT_1SP("Lambert_Conformal_Conic_1SP", 9, "lambertconicconformal1sp", LATITUDE, SCALE),
    LAMBERT_AZIMUTHAL("Lambert_Azimuthal_Equal_Area", 10, "", LATITUDE),
    ALBERS("Albers_Conic_Equal_Area", 11, "albers(equalarea(conic)?)?", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
    AZIMUTHAL_EQUIDISTANT("Azimuthal_Equidistant", 12, "modifiedazimuthalequidistant", LATITUDE),
    EQUIDISTANT_CONIC("Equidistant_Conic", 13, "ctequidistantconic", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
    STEREOGRAPHIC("Stereographic", 14, "", LATITUDE, SCALE),
    POLAR_A("Polar_Stereographic", 15, "polarstereographicvarianta", LATITUDE, SCALE),
    POLAR_B("Polar Stereographic (variant B)", 15, "stereographic(north|south)pole", FIRST_PARALLEL),
    OBLIQUE_STEREOGRAPHIC("Oblique_Stereographic", 16, "doublestereographic", LATITUDE, SCALE),
    EQUIRECTANGULAR("Equirectangular", 17, "equidistantcylindrical(spherical)?|platecarree", LATITUDE, FIRST_PARALLEL),
    CASSINI("Cassini_Soldner", 18, "cassini", LATITUDE),
    GNOMONIC("Gnomonic", 19, "", LATITUDE),
    MILLER("Miller_Cylindrical", 20, "", LATITUDE),
    ORTHOGRAPHIC("Orthographic", 21, "", LATITUDE),
    POLYCONIC("Polyconic", 22, "americanpolyconic", LATITUDE),
    ROBINSON("Robinson", 23, ""),
    SINUSOIDAL("Sinusoidal", 24, ""),
    VAN_DER_GRINTEN("VanDerGrinten", 25, "(world)?vandergrinteni"),
    NEW_ZEALAND("New_Zealand_Map_Grid", 26, "", LATITUDE),
    CYLINDRICAL_EQUAL_AREA("Cylindrical_Equal_Area", 28, "lambertcylindricalequalarea", FIRST_PARALLEL),
    KROVAK("Krovak", 0, "krovaknorthorientated", LATITUDE, AZIMUTH, FIRST_PARALLEL, SCALE);

    private final String gdalName;
    private final int geoTiffCode;
    private final String otherSpellings;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled only in the constructor.
    private final Set<ProjectionParameter> parameters = EnumSet.of(LONGITUDE, FALSE_EASTING, FALSE_NORTHING);

    ProjectionMethod(String gdalName, int geoTiffCode, String otherSpellings, ProjectionParameter... parameters) {
        this.gdalName = gdalName;
        this.geoTiffCode = geoTiffCode;
        this.otherSpellings = otherSpellings;
        this.parameters.addAll(List.of(parameters));
    }

    static Optional<ProjectionMethod> named(String name) {
        String key = Names.keyOf(name);
        return Arrays.stream(values())
                .filter(method -> !key.isEmpty()
                        && (key.equals(Names.keyOf(method.gdalName)) || key.matches(method.otherSpellings)))
                .findFirst();
    }

    /** Where two variants share a code, this is the first, and {@link Conversion} tells them apart. */
    static Optional<ProjectionMethod> withGeoTiffCode(int code) {
        return Arrays.stream(values())
                .filter(method -> code != 0 && method.geoTiffCode == code)
                .findFirst();
    }

    String gdalName() {
        return gdalName;
    }

    String geoToolsName() {
        return switch (this) {
            case SOUTH_ORIENTATED -> "Transverse Mercator (South Orientated)";
            case EQUIRECTANGULAR -> "Equidistant_Cylindrical";
            case VAN_DER_GRINTEN -> "Van_der_Grinten_I";
            default -> gdalName;
        };
    }

    /** The value of ProjMethodGeoKey, or 0 if there is none. */
    int geoTiffCode() {
        return geoTiffCode;
    }

    Set<ProjectionParameter> parameters() {
        return Collections.unmodifiableSet(parameters);
    }

    /** What GDAL calls a parameter of this projection. */
    String nameOf(ProjectionParameter parameter) {
        boolean hasCentre = isOblique()
                || this == LAMBERT_AZIMUTHAL
                || this == ALBERS
                || this == AZIMUTHAL_EQUIDISTANT
                || this == EQUIDISTANT_CONIC
                || this == MILLER
                || this == ROBINSON
                || this == SINUSOIDAL;
        return switch (parameter) {
            case LATITUDE -> hasCentre ? "latitude_of_center" : parameter.gdalName();
            case LONGITUDE -> hasCentre ? "longitude_of_center" : parameter.gdalName();
            case FIRST_PARALLEL -> this == KROVAK ? "pseudo_standard_parallel_1" : parameter.gdalName();
            default -> parameter.gdalName();
        };
    }

    /** The key in which GDAL writes a parameter of this projection. */
    int geoKeyOf(ProjectionParameter parameter) {
        int[] keys = parameter.geoKeys().toArray();
        boolean hasCentre = isOblique()
                || this == LAMBERT_AZIMUTHAL
                || this == AZIMUTHAL_EQUIDISTANT
                || this == STEREOGRAPHIC
                || this == EQUIRECTANGULAR
                || this == GNOMONIC
                || this == MILLER
                || this == ORTHOGRAPHIC
                || this == ROBINSON
                || this == SINUSOIDAL
                || this == VAN_DER_GRINTEN;
        return switch (parameter) {
            case LATITUDE, LONGITUDE ->
                keys[this == LAMBERT_2SP ? 1 : hasCentre ? 2 : this == POLAR_A && parameter == LONGITUDE ? 3 : 0];
            case FALSE_EASTING, FALSE_NORTHING -> keys[this == LAMBERT_2SP ? 1 : 0];
            case SCALE -> keys[isOblique() ? 1 : 0];
            default -> keys[0];
        };
    }

    private boolean isOblique() {
        return parameters.contains(AZIMUTH);
    }
}
