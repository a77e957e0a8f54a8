/**
 * The Jetty handler: routing, response headers and the map page's files.
 *
 * <p>Only loopback host names are accepted, and the services reject cross-origin requests.
 */
@NullMarked
package org.geoshepard.server.http;

import org.jspecify.annotations.NullMarked;
