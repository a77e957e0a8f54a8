package org.geoshepard.wps.internal.feature;

import java.util.regex.Pattern;

/** Tells from its name whether an attribute holds heights above a datum. */
public final class HeightNames {
    /** Any z or elevation is above a datum. A height or level may be that of a wave, a tree or a noise. */
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)((.*[ _])?(z|elev(ation)?)|((ground|surface|spot)[ _]?)?(h|ele?|elev(ation)?|height|level|alt(itude)?|dem|dtm|dsm|topo|contour))"
                    + "([ _(]*(m|ft|ftus|feet|met(re|er)s|a?msl|m?asl)\\)?)?");

    private HeightNames() {}

    /** True for {@code elev}, {@code Height_ft} and {@code top_z}, but not for {@code wave_height}. */
    public static boolean matches(String attribute) {
        return HEIGHT.matcher(attribute).matches();
    }
}
