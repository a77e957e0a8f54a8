package org.geoshepard.wps.internal.referencing;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.datum.DefaultEngineeringDatum;
import org.jspecify.annotations.Nullable;

/**
 * A CRS that a file declares, but that cannot be read or computed. It stands in as a plane, so that a reader need not fail
 * before {@code sourceCRS} can override it, and so that a writer can write the definition back. {@link DeclaredCrs} tells the
 * user, and {@link Reprojection} refuses to transform it.
 */
public final class UnsupportedCrs extends DefaultEngineeringCRS {
    private static final long serialVersionUID = 1;

    private final String definition;
    private final String problem;
    private final boolean isPlanar;

    private UnsupportedCrs(
            Map<String, ?> properties, String definition, String problem, double unit, boolean isPlanar) {
        super(
                properties,
                new DefaultEngineeringDatum(String.valueOf(properties.get(NAME_KEY))),
                DefaultCartesianCS.PROJECTED.usingUnit(LengthUnit.toUnit(unit)));
        this.definition = definition;
        this.problem = problem;
        this.isPlanar = isPlanar;
    }

    /**
     * A projected CRS that cannot be computed.
     *
     * @param properties its name and any code
     * @param definition its well-known text, or empty if there is none
     * @param problem a clause that follows the name of the CRS, such as "uses the projection Bonne, which is unsupported"
     * @param unit metres per unit of the coordinates
     */
    public static UnsupportedCrs projected(Map<String, ?> properties, String definition, String problem, double unit) {
        return new UnsupportedCrs(properties, definition, problem, unit, true);
    }

    /** A CRS that cannot even stand in as a plane, such as one of angles. */
    public static UnsupportedCrs notPlanar(Map<String, ?> properties, String definition, String problem) {
        return new UnsupportedCrs(properties, definition, problem, 1, false);
    }

    /** Text that is not understood at all. */
    public static UnsupportedCrs unreadable(String definition) {
        String start = String.format(
                "%.40s", definition.replaceAll("[^\\w:.,+=/\\[\\]-]+", " ").strip());
        Map<String, ?> name = Map.of(NAME_KEY, start.isEmpty() ? "its definition" : "the definition \"" + start + "\"");
        return new UnsupportedCrs(
                name,
                definition,
                "cannot be read",
                1,
                !definition.matches("(?is)\\s*GEOG.*|.*(longlat|projection\\s+geographic).*"));
    }

    /** Whether the horizontal part of a CRS is such a one. */
    public static boolean is(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && VerticalCrs.without(crs) instanceof UnsupportedCrs;
    }

    /** The text that the file held, which is empty if it held only a code. */
    public String definition() {
        return definition;
    }

    boolean isPlanar() {
        return isPlanar;
    }

    /** The name and the problem, as a clause. */
    public String describe() {
        return Crs.nameOf(this) + " " + problem;
    }

    @Override
    public boolean equals(AbstractIdentifiedObject other, boolean compareMetadata) {
        return other instanceof UnsupportedCrs that
                && (getIdentifiers().isEmpty()
                        ? definition.equals(that.definition) && getName().equals(that.getName())
                        : Crs.nameOf(this).equals(Crs.nameOf(that)));
    }
}
