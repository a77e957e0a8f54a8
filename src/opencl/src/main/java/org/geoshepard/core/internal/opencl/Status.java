package org.geoshepard.core.internal.opencl;

import static org.jocl.CL.CL_SUCCESS;
import static org.jocl.CL.stringFor_errorCode;

import java.util.function.Function;
import org.geoshepard.core.BadInputException;

/** Turns OpenCL's status codes into exceptions. JOCL's own switch for that is global, so a plugin must not set it. */
final class Status {
    private Status() {}

    static void check(String action, int status) {
        if (status != CL_SUCCESS) {
            throw new BadInputException(
                    "OpenCL failed to %s (%s). Try again, or use the backend jvm.",
                    action, stringFor_errorCode(status));
        }
    }

    /** The result of a function that writes its status to an array. */
    static <T> T of(String action, Function<int[], T> function) {
        int[] status = new int[1];
        T result = function.apply(status);
        check(action, status[0]);
        return result;
    }
}
