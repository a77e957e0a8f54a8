package org.geoshepard.wps.internal.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a text input that names a constant of an enum, so that clients can offer the {@link Choices} as a list. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface OneOf {
    Class<? extends Enum<?>> value();
}
