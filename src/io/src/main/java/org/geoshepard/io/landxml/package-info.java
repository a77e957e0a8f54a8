/** LandXML, in which civil engineering programs exchange surfaces and survey points. GDAL has no driver for it. */
@NullMarked
package org.geoshepard.io.landxml;

import org.jspecify.annotations.NullMarked;
