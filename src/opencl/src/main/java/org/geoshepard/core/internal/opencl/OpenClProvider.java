package org.geoshepard.core.internal.opencl;

import org.geoshepard.core.Backend;
import org.geoshepard.core.BadInputException;

/** The service provider. It refers to no JOCL class, so that a missing library gives a clear message. */
public final class OpenClProvider implements Backend.Provider {

    @Override
    public Backend open() {
        try {
            return new OpenClAccelerator(Device.shared());
        } catch (LinkageError e) {
            throw new BadInputException(
                    "The backend opencl cannot load its libraries. It needs the JOCL jar, an OpenCL loader and a driver (on Debian: ocl-icd-libopencl1 and pocl-opencl-icd). Install them, or use the backend jvm.");
        }
    }
}
