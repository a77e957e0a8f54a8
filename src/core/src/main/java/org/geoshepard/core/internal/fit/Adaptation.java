package org.geoshepard.core.internal.fit;

/**
 * The ways in which a {@link RadialModel} adapts to each patch.
 *
 * @param edges how patches at the edge of a void or of the survey are fitted, if the model has anisotropy
 * @param profileSpacing the distance between the profiles that the samples lie on, in ground units, if each fit is
 *     steered by the variogram around it; otherwise 0
 */
public record Adaptation(Nugget nugget, Edges edges, double profileSpacing) {

    public static final Adaptation NONE = new Adaptation(Nugget.GLOBAL, Edges.ISOTROPIC, 0);

    /** The kernel of a patch that holds samples, but whose centre lies in a void. */
    public enum Edges {
        ISOTROPIC,
        ANISOTROPIC
    }

    public boolean isSteered() {
        return profileSpacing > 0;
    }
}
