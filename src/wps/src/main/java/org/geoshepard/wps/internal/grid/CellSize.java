package org.geoshepard.wps.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Levels;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.TangentPlane;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;

/**
 * The side of a cell, as the user gave it.
 *
 * @param unit empty for the unit of the CRS
 */
public record CellSize(double number, Optional<LengthUnit> unit) {
    static final ValueType<CellSize> TYPE = ValueType.literal("positive number, or length", CellSize::parse);

    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([A-Za-z][A-Za-z _-]*)");

    /** The two feet differ by 2e-6, and 100ft means 100 units in a CRS of either. */
    private static final double SAME_UNIT = 1e-5;

    /** The step over which the scale of a CRS is measured, as a fraction of the radius of the Earth. It is about 60 m. */
    private static final double STEP = 1e-5;

    /** Towards a pole, cells that are square on the ground span all longitudes. So they are sized at most this far north or south. */
    private static final double MAX_LATITUDE = 85;

    /** The sides of a cell in the units of a CRS. */
    record Sides(double width, double height) {}

    static CellSize inMapUnits(double number) {
        return new CellSize(number, Optional.empty());
    }

    private static CellSize parse(String input, String text) {
        Matcher parts = WITH_UNIT.matcher(text.strip());
        Optional<LengthUnit> unit = parts.matches() ? LengthUnit.named(parts.group(2)) : Optional.empty();
        double number = Numbers.parse(unit.isPresent() ? parts.group(1) : text);
        if (!(number > 0)) {
            throw new BadInputException(
                    "%s must be a number above 0, such as 2.5, or a length such as 30m, 100ft or 1km, not \"%s\".",
                    input, text);
        }
        return new CellSize(number, unit);
    }

    /** A length is one on the ground. Unless the CRS is true to scale, it is measured at the centre of the survey, which all its tiles share. */
    Sides in(ReferencedEnvelope surveyed, Job job) {
        if (unit.isEmpty()) {
            return new Sides(number, number);
        }
        CoordinateReferenceSystem crs = surveyed.getCoordinateReferenceSystem();
        double quarter = Crs.longitudePeriod(crs) / 4;
        double latitudeLimit = quarter * MAX_LATITUDE / 90;
        double x = surveyed.getMedian(0);
        double y = Math.max(-latitudeLimit, Math.min(latitudeLimit, surveyed.getMedian(1)));
        WorkingCrs ground = TangentPlane.forExtent(new ReferencedEnvelope(x, x, y, y, crs));
        if (!(ground.crs() instanceof GeographicCRS globe)) {
            double ratio = unit.get().metres() / Crs.unitOf(crs);
            double side = Math.abs(ratio - 1) < SAME_UNIT ? number : number * ratio;
            return new Sides(side, side);
        }
        boolean isAngular = crs instanceof GeographicCRS;
        double step = STEP
                * (isAngular ? Math.toDegrees(1) : Crs.radiusOf(globe.getDatum().getEllipsoid()))
                / Crs.unitOf(crs);
        double[] east = {x, x + step, x};
        double[] north = {y, y, y + step};
        ground.from(crs).locate(east, north);
        double metres = number * unit.get().metres();
        double width = metres * step / Math.hypot(east[1] - east[0], north[1] - north[0]);
        double height = metres * step / Math.hypot(east[2] - east[0], north[2] - north[0]);
        // The cells of a map stay square, with the area asked for.
        double side = Math.sqrt(width * height);
        Sides sides = isAngular ? new Sides(rounded(width), rounded(height)) : new Sides(rounded(side), rounded(side));
        job.note(
                "Cells are %s by %s %s of %s, which is %s m on the ground at the centre of the input. For that size throughout, give an outputCRS that is true to scale.",
                format(sides.width),
                format(sides.height),
                isAngular && quarter == 90 ? "degrees" : "units",
                Crs.nameOf(crs),
                format(metres));
        return sides;
    }

    /** To the digits that are reported, so that the report gives the grid exactly. */
    private static double rounded(double side) {
        if (!Double.isFinite(side)) {
            throw new BadInputException(
                    "cellSize cannot be measured on the ground, as the input is outside the valid area of the CRS. Give a bare number.");
        }
        return BigDecimal.valueOf(side).round(MathContext.DECIMAL32).doubleValue();
    }

    static String format(double number) {
        return Levels.format(number);
    }

    @Override
    public String toString() {
        return format(number) + unit.map(given -> " (" + given.title() + ")").orElse("");
    }
}
