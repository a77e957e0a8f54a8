package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;

/** The inputs that give a covariate. */
public final class CovariateInputs {
    public static final Input<Optional<GridCoverage2D>> RASTER = Input.of("covariate", "Covariate", ValueType.RASTER)
            .help(
                    "A raster that explains the values, such as a DEM for temperatures. It enters as a linear term, if that helps in cross-validation.")
            .optional("none");

    public static final Input<Optional<String>> ATTRIBUTE = Input.of(
                    "covariateAttr", "Covariate attribute", ValueType.TEXT)
            .help(
                    "The attribute that holds the covariate at the samples and any targets, such as the height of a station. A grid or a zone needs covariate too.")
            .optional("the value of covariate there");

    private CovariateInputs() {}

    /** The covariate of each target, or NaN where it is to come from the raster or there is none. */
    public static double[] atTargets(String input, AuxiliaryLayer targets, Arguments arguments, Job job) {
        double[] covariates = new double[targets.features().size()];
        Arrays.fill(covariates, Double.NaN);
        CovariateAttribute attribute = new CovariateAttribute(arguments);
        Optional<ToDoubleFunction<SimpleFeature>> reader = attribute.find(input, targets.schema());
        if (reader.isPresent()) {
            Arrays.setAll(
                    covariates,
                    i -> reader.get().applyAsDouble(targets.features().get(i)));
            attribute.blankSentinels(List.of(covariates), input, job);
        } else if (arguments.has(ATTRIBUTE)) {
            job.note("%s lacks the attribute that covariateAttr names, so its covariate comes from the raster.", input);
        }
        return covariates;
    }
}
