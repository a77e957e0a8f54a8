package org.geoshepard.io.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.VerticalCRS;

/**
 * A vertical CRS as a file spells it out, in any syntax.
 *
 * @param unit in metres
 */
record VerticalDefinition(Label label, Label datum, double unit, boolean isDepth) {

    private static final Label NAVD88 = new Label("North American Vertical Datum 1988", 5103);

    /** Those that most often go with WGS 84 and UTM, which are read without opening the EPSG database. */
    private static final List<VerticalDefinition> COMMON = List.of(
            new VerticalDefinition(new Label("NAVD88 height", 5703), NAVD88, 1, false),
            new VerticalDefinition(
                    new Label("NAVD88 height (ftUS)", 6360), NAVD88, LengthUnit.US_SURVEY_FOOT.metres(), false),
            new VerticalDefinition(new Label("EGM96 height", 5773), new Label("EGM96 geoid", 5171), 1, false),
            new VerticalDefinition(new Label("EGM2008 height", 3855), new Label("EGM2008 geoid", 1027), 1, false));

    VerticalDefinition {
        if (!(unit > 0)) {
            throw new IllegalArgumentException("The vertical unit is invalid.");
        }
        unit = LengthUnit.ofLength(unit).map(LengthUnit::metres).orElse(unit);
    }

    static VerticalDefinition of(VerticalCRS crs) {
        return new VerticalDefinition(
                Label.of(crs), Label.of(crs.getDatum()), Crs.unitOf(crs), VerticalCrs.isDepth(crs));
    }

    static Optional<VerticalDefinition> ofEpsg(int code) {
        return COMMON.stream()
                .filter(known -> known.label.code().getAsInt() == code)
                .findFirst()
                .or(() -> EpsgDatabase.verticalSystems().stream()
                        .filter(known -> known.label.code().getAsInt() == code)
                        .findFirst());
    }

    /** The heights above a datum with this code. */
    static Optional<VerticalDefinition> onDatum(int code) {
        Predicate<VerticalDefinition> isOnDatum = known -> known.datum.code().getAsInt() == code && !known.isDepth;
        return COMMON.stream()
                .filter(isOnDatum)
                .findFirst()
                .or(() -> EpsgDatabase.verticalSystems().stream()
                        .filter(isOnDatum)
                        .findFirst());
    }

    /** The same datum and direction in a unit that a file states beside the code, and that takes precedence. */
    VerticalDefinition inUnit(double metres) {
        return LengthUnit.areEqual(unit, metres)
                ? this
                : new VerticalDefinition(Label.of(VerticalCrs.inUnit(create(), metres)), datum, metres, isDepth);
    }

    /** The equivalent CRS of EPSG, or else one without a code. */
    VerticalCRS toCrs() {
        if (datum.equals(Label.UNKNOWN) && label.code().isEmpty()) {
            return create();
        }
        return matchAmong(COMMON)
                .or(() -> matchAmong(EpsgDatabase.verticalSystems()))
                .orElse(new VerticalDefinition(new Label(label.name()), datum, unit, isDepth))
                .create();
    }

    private Optional<VerticalDefinition> matchAmong(List<VerticalDefinition> systems) {
        return systems.stream()
                .filter(known -> LengthUnit.areEqual(unit, known.unit) && isDepth == known.isDepth && hasDatumOf(known))
                .min(Comparator.comparing(known -> !known.label.code().equals(label.code())));
    }

    private boolean hasDatumOf(VerticalDefinition known) {
        if (datum.code().isPresent()) {
            return datum.code().equals(known.datum.code());
        }
        String shortName = Names.datumKeyOf(known.label.name().replaceFirst(" (height|depth).*", ""));
        return label.code().equals(known.label.code())
                || List.of(Names.datumKeyOf(known.datum.name()), shortName).contains(Names.datumKeyOf(datum.name()))
                || shortName.equals(Names.datumKeyOf(label.name()));
    }

    VerticalCRS create() {
        return VerticalCrs.create(label.properties(), datum.properties(), unit, isDepth);
    }
}
