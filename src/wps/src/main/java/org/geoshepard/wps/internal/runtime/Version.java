package org.geoshepard.wps.internal.runtime;

import java.util.Objects;

/** The version of GeoShepard. */
public final class Version {
    /** From the manifest of the jar. */
    public static final String CURRENT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Version() {}
}
