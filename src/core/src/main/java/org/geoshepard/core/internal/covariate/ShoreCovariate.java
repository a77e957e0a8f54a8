package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** The covariate from which the levels of lakes are derived. A gap in it is refused, as it would leave one undefined. */
public record ShoreCovariate(ScalarField raster) implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        raster.evaluate(positions, values, scratch);
        Arrays.stream(values, 0, positions.size).forEach(ShoreCovariate::require);
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet jet = raster.jetAt(position);
        require(jet.value());
        return jet;
    }

    private static void require(double value) {
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    "The level of the water needs the covariate along all of its shores. Give covariate as a raster that has values there, or leave out the lakes.");
        }
    }
}
