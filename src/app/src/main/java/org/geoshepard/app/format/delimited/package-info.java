/** CSV, XYZ and their kin, in whichever dialect they were saved. */
@NullMarked
package org.geoshepard.app.format.delimited;

import org.jspecify.annotations.NullMarked;
