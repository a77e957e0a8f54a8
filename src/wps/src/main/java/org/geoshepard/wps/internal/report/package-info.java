/** The report of a run: its method, grid, counts, warnings and notes, as JSON. */
@NullMarked
package org.geoshepard.wps.internal.report;

import org.jspecify.annotations.NullMarked;
