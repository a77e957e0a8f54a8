/** Reads the domain and boundary conditions of a boundary value problem. */
@NullMarked
package org.geoshepard.wps.internal.field;

import org.jspecify.annotations.NullMarked;
