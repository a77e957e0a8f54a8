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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.ReferencingFactoryFinder;

/**
 * A projection with its parameters, under whatever names their source gave them.
 *
 * @param parameters in degrees and metres
 */
record Conversion(String name, Map<String, Double> parameters) {

    static Conversion of(ProjectionMethod method) {
        return new Conversion(method.gdalName(), Map.of());
    }

    static Conversion utm(int zone, boolean isSouth) {
        return of(ProjectionMethod.TRANSVERSE_MERCATOR)
                .with(LONGITUDE, 6.0 * zone - 183)
                .with(SCALE, 0.9996)
                .with(FALSE_EASTING, 500_000)
                .with(FALSE_NORTHING, isSouth ? 10_000_000 : 0);
    }

    static Conversion of(ProjectedCRS crs) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (GeneralParameterValue each :
                crs.getConversionFromBase().getParameterValues().values()) {
            String name = each.getDescriptor().getName().getCode();
            if (each instanceof ParameterValue<?> parameter
                    && parameter.getValue() instanceof Double value
                    && !value.isNaN()
                    && !name.startsWith("semi_")) {
                Unit<?> unit = parameter.getDescriptor().getUnit();
                parameters.put(name, unit == null ? value : parameter.doubleValue(unit));
            }
        }
        return new Conversion(crs.getConversionFromBase().getMethod().getName().getCode(), parameters).normalised();
    }

    Optional<ProjectionMethod> method() {
        return ProjectionMethod.named(name);
    }

    boolean is(ProjectionMethod method) {
        return method().equals(Optional.of(method));
    }

    double get(ProjectionParameter parameter) {
        return find(parameter).orElse(parameter.neutralValue());
    }

    private Optional<Double> find(ProjectionParameter parameter) {
        return parameters.keySet().stream()
                .filter(each -> isNameOf(parameter, each))
                .findFirst()
                .map(parameters::get);
    }

    private static boolean isNameOf(ProjectionParameter parameter, String name) {
        return ProjectionParameter.named(name).equals(Optional.of(parameter));
    }

    /** The value of a parameter that is not among the usual ones. */
    Optional<Double> find(String name) {
        return parameters.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(parameters::get);
    }

    Conversion with(ProjectionParameter parameter, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(parameters);
        changed.keySet().removeIf(each -> isNameOf(parameter, each));
        changed.put(parameter.gdalName(), value);
        return new Conversion(name, changed);
    }

    Conversion as(ProjectionMethod method) {
        return new Conversion(method.gdalName(), parameters);
    }

    private Conversion without(String names) {
        Map<String, Double> changed = new LinkedHashMap<>(parameters);
        changed.keySet().removeIf(each -> Names.keyOf(each).matches(names));
        return new Conversion(name, changed);
    }

    /** GDAL, GeoTIFF and ArcGIS each use one name for several variants, and tell them apart by the parameters. */
    Conversion normalised() {
        ProjectionMethod method = method().orElse(null);
        if (method == null) {
            return this;
        }
        double latitude = get(LATITUDE);
        double parallel = get(FIRST_PARALLEL);
        return switch (method) {
            case TRANSVERSE_MERCATOR ->
                get(SCALE) < 0 ? as(ProjectionMethod.SOUTH_ORIENTATED).with(SCALE, -get(SCALE)) : this;
            case MERCATOR_A ->
                parallel != 0
                        ? as(ProjectionMethod.MERCATOR_B)
                        : latitude != 0 && get(SCALE) == 1
                                ? as(ProjectionMethod.MERCATOR_B)
                                        .with(FIRST_PARALLEL, latitude)
                                        .with(LATITUDE, 0)
                                : this;
            case LAMBERT_2SP ->
                find(SECOND_PARALLEL).orElse(parallel) != parallel
                        ? this
                        : find(FIRST_PARALLEL).isPresent() && find(LATITUDE).orElse(parallel) != parallel
                                ? with(SECOND_PARALLEL, parallel)
                                : as(ProjectionMethod.LAMBERT_1SP)
                                        .with(LATITUDE, find(LATITUDE).orElse(parallel))
                                        .with(FIRST_PARALLEL, 0)
                                        .with(SECOND_PARALLEL, 0);
            case POLAR_A ->
                Math.abs(Math.abs(latitude) - 90) < 1e-8
                        ? this
                        : as(ProjectionMethod.POLAR_B)
                                .with(FIRST_PARALLEL, latitude)
                                .with(LATITUDE, 0);
            case HOTINE_A, HOTINE_B ->
                with(
                                GRID_ANGLE,
                                find(GRID_ANGLE)
                                        .or(() -> find("XY_Plane_Rotation"))
                                        .orElse(get(AZIMUTH)))
                        .without("xyplanerotation");
            case KROVAK -> without("[xy]scale|xyplanerotation");
            default -> this;
        };
    }

    /** The form in which GDAL writes it, which undoes one step of {@link #normalised}. */
    Conversion forGdal() {
        return is(ProjectionMethod.POLAR_B)
                ? as(ProjectionMethod.POLAR_A)
                        .with(LATITUDE, get(FIRST_PARALLEL))
                        .with(FIRST_PARALLEL, 0)
                : this;
    }

    /** The method, if its usual parameters are all that this conversion has. */
    Optional<ProjectionMethod> plainMethod() {
        return method().filter(method -> parameters.entrySet().stream()
                .allMatch(parameter -> isNeutral(parameter)
                        || ProjectionParameter.named(parameter.getKey())
                                .filter(method.parameters()::contains)
                                .isPresent()));
    }

    private static boolean isNeutral(Map.Entry<String, Double> parameter) {
        return parameter.getValue() == (Names.keyOf(parameter.getKey()).contains("scale") ? 1 : 0);
    }

    /** Whether it has the same method and parameters, but for rounding. */
    boolean isSameAs(Conversion other) {
        return plainMethod().isPresent()
                && plainMethod().equals(other.plainMethod())
                && Arrays.stream(ProjectionParameter.values())
                        .allMatch(each -> Math.abs(get(each) - other.get(each)) < 1e-9);
    }

    /** The parameters as GeoTools takes them. It fails if GeoTools lacks the projection, or a parameter that matters. */
    ParameterValueGroup toGeoTools() throws FactoryException {
        // The variant of GeoTools for ArcGIS is the one that takes both two parallels and a scale factor.
        String method = is(ProjectionMethod.LAMBERT_2SP) && get(SCALE) != 1
                ? "Lambert_Conformal_Conic"
                : method().map(ProjectionMethod::geoToolsName).orElse(name);
        ParameterValueGroup values =
                ReferencingFactoryFinder.getMathTransformFactory(null).getDefaultParameters(method);
        List<String> names = values.getDescriptor().descriptors().stream()
                .map(each -> each.getName().getCode())
                .toList();
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            Optional<ProjectionParameter> usual = ProjectionParameter.named(parameter.getKey());
            Optional<String> target = names.stream()
                    .filter(each ->
                            usual.isPresent() ? isNameOf(usual.get(), each) : each.equalsIgnoreCase(parameter.getKey()))
                    .findFirst();
            if (isNeutral(parameter)
                    && usual.isPresent()
                    && method().filter(known -> !known.parameters().contains(usual.get()))
                            .isPresent()) {
                continue;
            }
            if (target.isPresent()) {
                boolean isAngle = ProjectionParameter.unitOf(target.get(), 0, 1) == 0;
                double value = parameter.getValue();
                values.parameter(target.get())
                        .setValue(isAngle && Math.abs(value) > 180 ? Math.IEEEremainder(value, 360) : value);
            } else if (!isNeutral(parameter)) {
                throw new FactoryException("The projection does not take " + parameter.getKey());
            }
        }
        return values;
    }
}
