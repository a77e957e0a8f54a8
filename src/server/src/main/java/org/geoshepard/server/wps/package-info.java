/**
 * WPS 1.0.0 over GeoTools process factories: parsing and validating requests, running chains, and writing responses.
 *
 * <p>Inputs are described from their {@link org.geotools.api.data.Parameter}: type, title, description, default value and
 * {@code OPTIONS} metadata. Help text is passed on and never parsed. A request is validated in full before it is queued.
 */
@NullMarked
package org.geoshepard.server.wps;

import org.jspecify.annotations.NullMarked;
