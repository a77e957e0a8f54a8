/**
 * What every operation shares: the {@link org.geoshepard.core.Job} that it runs in, and the
 * {@link org.geoshepard.core.BadInputException} with which it rejects input.
 *
 * <p>A job's results do not depend on its threads or its monitor. The core depends on no GeoTools or GeoServer class.
 */
@NullMarked
package org.geoshepard.core;

import org.jspecify.annotations.NullMarked;
