/** Reads a vector layer as samples, and fits them. */
@NullMarked
package org.geoshepard.wps.internal.sample;

import org.jspecify.annotations.NullMarked;
