/**
 * The interpolation methods, each a choice of cover, local fit and blend, and their registry.
 *
 * <p>A method is an immutable value parsed from a method string. It rejects samples that it cannot fit, and otherwise
 * returns a field together with the fully specified string that reproduces it.
 */
@NullMarked
package org.geoshepard.core.internal.method;

import org.jspecify.annotations.NullMarked;
