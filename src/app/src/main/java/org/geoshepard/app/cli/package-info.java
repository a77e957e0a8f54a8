/** The command line. Its commands are generated from the process descriptions, so they cannot drift from WPS. */
@NullMarked
package org.geoshepard.app.cli;

import org.jspecify.annotations.NullMarked;
