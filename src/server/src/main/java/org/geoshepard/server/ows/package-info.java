/**
 * What the OGC web services (OWS) have in common: KVP and XML requests, streamed replies and exception reports.
 *
 * <p>Nothing here depends on an HTTP server or on a particular service.
 */
@NullMarked
package org.geoshepard.server.ows;

import org.jspecify.annotations.NullMarked;
