/** Point clouds in LAS 1.0 to 1.4 of the ASPRS, plain or compressed as LAZ. */
@NullMarked
package org.geoshepard.io.las;

import org.jspecify.annotations.NullMarked;
