/** The inputs of a process as command-line flags, for the app and the Spark job. */
@NullMarked
package org.geoshepard.io.flag;

import org.jspecify.annotations.NullMarked;
