/**
 * A WPS 1.0.0 endpoint over a folder of files, which accepts the same requests as GeoServer with the plugin.
 *
 * <p>It listens on loopback, opens no outgoing connection, and touches no file outside its data folder and its temporary
 * folder. It rejects any part of a request that it does not support, such as a filter.
 *
 * <p>{@link org.geoshepard.server.Endpoint} and {@link org.geoshepard.server.Limits} are the entry points. The sub-packages
 * are internal, and each depends only on those to its right:
 *
 * <pre>http -> wps -> job -> layer -> ows</pre>
 */
@NullMarked
package org.geoshepard.server;

import org.jspecify.annotations.NullMarked;
