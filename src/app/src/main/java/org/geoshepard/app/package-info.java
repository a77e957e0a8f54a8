/** The command-line application, which also starts the embedded endpoint. */
@NullMarked
package org.geoshepard.app;

import org.jspecify.annotations.NullMarked;
