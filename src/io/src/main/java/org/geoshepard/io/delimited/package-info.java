/** CSV, XYZ and their kin, in whichever dialect they were saved. */
@NullMarked
package org.geoshepard.io.delimited;

import org.jspecify.annotations.NullMarked;
