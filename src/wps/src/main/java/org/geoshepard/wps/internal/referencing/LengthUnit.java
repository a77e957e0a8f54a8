package org.geoshepard.wps.internal.referencing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import javax.measure.Unit;
import org.geotools.measure.Units;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;

/** The units of length that files name, with their EPSG codes and names. */
public enum LengthUnit {
    METRE(9001, "metre", 1, "m|met(re|er)s?"),
    FOOT(9002, "foot", 0.3048, "(int(l|ernational)?)?(ft|foot|feet)(int(l|ernational)?)?"),
    US_SURVEY_FOOT(9003, "US survey foot", 1200.0 / 3937, "(us|survey)+(ft|foot|feet)|(ft|foot|feet)(us|survey)+"),
    CLARKE_FOOT(9005, "Clarke foot", 0.3047972654, "clarkes?foot|footclarke"),
    FATHOM(9014, "fathom", 1.8288, "fath(oms?)?"),
    KILOMETRE(9036, "kilometre", 1000, "km|kilomet(re|er)s?"),
    YARD(9096, "yard", 0.9144, "yd|yards?"),
    DECIMETRE(LengthUnit.NO_CODE, "decimetre", 0.1, "dm|decimet(re|er)s?"),
    CENTIMETRE(1033, "centimetre", 0.01, "cm|centimet(re|er)s?"),
    MILLIMETRE(1025, "millimetre", 0.001, "mm|millimet(re|er)s?");

    /** For a unit that EPSG lacks. */
    private static final int NO_CODE = 0;

    /** The two feet differ by two parts in a million, and files round their lengths to as few as seven digits. */
    private static final double TOLERANCE = 2e-7;

    private final int code;
    private final String title;
    private final double metres;
    private final String spellings;

    LengthUnit(int code, String title, double metres, String spellings) {
        this.code = code;
        this.title = title;
        this.metres = metres;
        this.spellings = spellings;
    }

    /** The unit with a name such as {@code ft}, {@code Meters} or {@code US survey foot}. */
    public static Optional<LengthUnit> named(String name) {
        String letters = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_().'-]", "");
        return Arrays.stream(values())
                .filter(unit -> letters.matches(unit.spellings))
                .findFirst();
    }

    public static Optional<LengthUnit> withCode(int code) {
        return Arrays.stream(values()).filter(unit -> unit.code == code).findFirst();
    }

    public static Optional<LengthUnit> ofLength(double metres) {
        return Arrays.stream(values())
                .filter(unit -> areEqual(unit.metres, metres))
                .findFirst();
    }

    /** Whether two lengths are those of one unit. */
    public static boolean areEqual(double metres, double otherMetres) {
        return Math.abs(metres / otherMetres - 1) < TOLERANCE;
    }

    /** The name of the unit of this length, or else the length. */
    public static String nameOf(double metres) {
        return ofLength(metres).map(LengthUnit::title).orElse(metres + " m");
    }

    /** The unit of this length, as GeoTools takes it. */
    public static Unit<?> toUnit(double metres) {
        Unit<?> metre = DefaultCoordinateSystemAxis.EASTING.getUnit();
        return metres == 1 ? metre : Units.autoCorrect(metre.multiply(metres));
    }

    /** The EPSG code of the unit of this length. */
    public static OptionalInt codeOf(double metres) {
        return ofLength(metres).stream()
                .mapToInt(unit -> unit.code)
                .filter(code -> code != NO_CODE)
                .findFirst();
    }

    /** The name that GDAL gives it as the unit of a band. */
    public String title() {
        return title;
    }

    public double metres() {
        return metres;
    }
}
