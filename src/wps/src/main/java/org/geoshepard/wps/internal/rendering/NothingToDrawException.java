package org.geoshepard.wps.internal.rendering;

import org.geoshepard.core.BadInputException;
import org.geotools.process.ProcessException;

/** The request is valid, but its samples give no surface there. A map tile stays blank, and any other call fails. */
public final class NothingToDrawException extends ProcessException {
    public NothingToDrawException(BadInputException reason) {
        super(reason.getMessage());
    }
}
