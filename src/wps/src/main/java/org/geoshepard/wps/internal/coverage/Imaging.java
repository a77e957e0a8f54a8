package org.geoshepard.wps.internal.coverage;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Reads objects of the imaging library by reflection, as their package differs between versions of GeoTools. */
final class Imaging {

    private Imaging() {}

    /** The result of a public method without parameters, or null if the object has no such method. */
    static @Nullable Object call(@Nullable Object target, String method) {
        try {
            return target == null ? null : target.getClass().getMethod(method).invoke(target);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("The call of " + method + " failed.", e);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
