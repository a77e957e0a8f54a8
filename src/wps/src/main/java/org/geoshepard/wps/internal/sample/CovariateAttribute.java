package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.coverage.Sentinels;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.locationtech.jts.geom.Geometry;

/** Reads the covariate of each sample from {@code covariateAttr}. It is NaN where that is blank or not given. */
record CovariateAttribute(Arguments arguments) implements SampleAttribute {

    /** Empty if there is no covariate at all. */
    static Optional<SampleAttribute> of(Arguments arguments) {
        boolean hasRaster = arguments.has(CovariateInputs.RASTER);
        if (!hasRaster && !arguments.has(CovariateInputs.ATTRIBUTE)) {
            return Optional.empty();
        }
        if (arguments.declares(SpaceRequest.VERTICAL_SCALE) && !arguments.declares(SpaceRequest.SPACE)) {
            throw new BadInputException(
                    "A covariate cannot apply to the grid of a volume. Leave it out, or interpolate at points with covariateAttr.");
        }
        // Only the processes whose results are points leave the space to the user.
        if (!hasRaster && !arguments.declares(SpaceRequest.SPACE)) {
            throw new BadInputException(
                    "covariate is needed for a grid or a zone, as covariateAttr gives values only at the samples. Give a raster, such as a DEM.");
        }
        return Optional.of(new CovariateAttribute(arguments));
    }

    @Override
    public ToDoubleFunction<SimpleFeature> readerOf(DataLayer layer) {
        return find(layer.name(), layer.features().getSchema()).orElse(feature -> Double.NaN);
    }

    /** Empty if the raster is to serve for the whole layer. */
    Optional<ToDoubleFunction<SimpleFeature>> find(String layer, SimpleFeatureType schema) {
        Optional<String> name = arguments.get(CovariateInputs.ATTRIBUTE);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        NoData noData = NoData.of(arguments);
        SampleValues attribute = SampleValues.of(schema, arguments.with(SampleInputs.VALUE_ATTR, name.get()));
        if (attribute.isZ() && !name.get().strip().equalsIgnoreCase("z")) {
            if (arguments.has(CovariateInputs.RASTER)) {
                return Optional.empty();
            }
            throw new BadInputException(
                    "covariateAttr: %s has no attribute \"%s\". %s", layer, name.get(), attribute.alternatives());
        }
        return Optional.of(feature -> {
            double value = attribute.isZ() ? heightOf(feature) : numberOf(feature, attribute, layer);
            return noData.isMissing(value) ? Double.NaN : value;
        });
    }

    private static double heightOf(SimpleFeature feature) {
        return feature.getDefaultGeometry() instanceof Geometry shape && shape.getNumPoints() == 1
                ? shape.getCoordinate().getZ()
                : Double.NaN;
    }

    private static double numberOf(SimpleFeature feature, SampleValues attribute, String layer) {
        double value = attribute.valueOf(feature);
        if (attribute.hasMetText()) {
            throw new BadInputException(
                    "covariateAttr \"%s\" is not a number in %s of %s, but \"%.40s\". %s",
                    attribute.name(),
                    feature.getID(),
                    layer,
                    feature.getAttribute(attribute.name()),
                    attribute.alternatives());
        }
        return value;
    }

    @Override
    public void complete(List<Vertices> layers, Job job) {
        Optional<String> name = arguments.get(CovariateInputs.ATTRIBUTE);
        if (name.isEmpty()) {
            return;
        }
        List<double[]> columns =
                layers.stream().map(layer -> layer.column(this)).toList();
        blankSentinels(columns, SampleInputs.DATA.name(), job);
        if (columns.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
            throw new BadInputException(
                    "covariateAttr: no sample has a value of \"%s\". %s",
                    name.get(), layers.get(0).layer().values().alternatives());
        }
    }

    void blankSentinels(List<double[]> columns, String layer, Job job) {
        Sentinels sentinels = new Sentinels();
        columns.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .forEach(sentinels::add);
        NoData noData = NoData.of(arguments).withDetected(sentinels, "covariateAttr of " + layer, job);
        columns.forEach(column -> Arrays.setAll(column, i -> noData.isMissing(column[i]) ? Double.NaN : column[i]));
    }
}
