package org.geoshepard.wps.internal.referencing;


import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.NamedIdentifier;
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
    private final boolean isAngular;

    private UnsupportedCrs(Map<String, ?> properties, String definition, String problem, double unit, boolean isAngular) {
        super(
                properties,
                new DefaultEngineeringDatum(String.valueOf(properties.get(NAME_KEY))),
                DefaultCartesianCS.PROJECTED.usingUnit(LengthUnit.toUnit(unit)));
        this.definition = definition;
        this.problem = problem;
        this.isAngular = isAngular;
    }

    /**
     * A projected CRS that is well defined, but cannot be computed.
     *
     * @param definition its well-known text, or empty if there is only the code
     * @param problem a clause that follows the name of the CRS, such as "uses the projection Bonne, which is unsupported"
     * @param unit metres per unit of the coordinates
     */
    public static UnsupportedCrs projected(String name, OptionalInt epsgCode, String definition, String problem, double unit) {
        return new UnsupportedCrs(propertiesOf(name, epsgCode), definition, problem, unit, false);
    }

    /** A CRS whose coordinates are angles, and so cannot stand in as a plane. */
    public static UnsupportedCrs geographic(String name, OptionalInt epsgCode, String definition, String problem) {
        return new UnsupportedCrs(propertiesOf(name, epsgCode), definition, problem, 1, true);
    }

    /** Text that is not understood at all. */
    public static UnsupportedCrs unreadable(String definition) {
        String name = String.format("%.40s", definition.strip().replaceAll("[^\\w:.,+=/\\[\\]-]+", " "));
        return projected(name.isBlank() ? "unnamed" : name, OptionalInt.empty(), definition, "cannot be read", 1);
    }

    private static Map<String, Object> propertiesOf(String name, OptionalInt epsgCode) {
        Map<String, Object> properties = new HashMap<>(Map.of(NAME_KEY, name));
        epsgCode.ifPresent(code -> properties.put(IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, String.valueOf(code))));
        return properties;
    }

    /** Whether the horizontal part of a CRS is such a one. */
    public static boolean is(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && VerticalCrs.without(crs) instanceof UnsupportedCrs;
    }

    /** The text that the file held, which is empty if it held only a code. */
    public String definition() {
        return definition;
    }

    boolean isAngular() {
        return isAngular;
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
