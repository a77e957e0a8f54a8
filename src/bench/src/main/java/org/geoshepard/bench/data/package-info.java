/** Made-up surveys of known surfaces, the same on every machine. */
@NullMarked
package org.geoshepard.bench.data;

import org.jspecify.annotations.NullMarked;
