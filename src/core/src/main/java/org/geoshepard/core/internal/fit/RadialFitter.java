package org.geoshepard.core.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Mixture;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Frame;

/**
 * Fits a {@link RadialModel} to sets of samples. One per thread.
 *
 * <p>With anisotropy, it fits a round kernel and kernels drawn out along several headings, and averages the fits by how
 * well each explains the samples. The average is more accurate than the likeliest fit, and changes gently from one patch
 * to the next.
 */
public final class RadialFitter {

    private static final int HEADINGS = 4;

    /** Softens the likelihoods, which are too sure of themselves as terrain is no Gaussian field. */
    private static final double TEMPERATURE = 3;

    private final Cloud cloud;
    private final RadialSystem system;
    private Frame frame = Frame.CARTESIAN;

    public RadialFitter(Cloud cloud) {
        this.cloud = cloud;
        this.system = new RadialSystem(cloud);
    }

    /** Sets the samples of the following fits, one or more. */
    public void load(int[] samples) {
        system.load(samples.clone());
        frame = cloud.metric().frameAt(cloud.points().get(samples[0]));
    }

    public Field fit(RadialModel model) {
        Field round = system.solve(model.kernel(), Scaling.uniform(model.shape()), model.smoothing());
        if (model.anisotropy() == 1) {
            return round;
        }
        List<Field> fits = new ArrayList<>(List.of(round));
        double[] shares = new double[HEADINGS + 1];
        shares[0] = system.logLikelihood();
        for (int k = 1; k <= HEADINGS; k++) {
            Scaling scaling = Scaling.elongated(model.shape(), frame, Math.PI * k / HEADINGS, model.anisotropy());
            fits.add(system.solve(model.kernel(), scaling, model.smoothing()));
            shares[k] = system.logLikelihood();
        }
        double best = Arrays.stream(shares).max().orElseThrow();
        Arrays.setAll(shares, k -> Math.exp((shares[k] - best) / TEMPERATURE));
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, k -> shares[k] / total);
        return new Mixture(fits, shares);
    }
}
