/**
 * A WPS 1.0.0 endpoint over a folder of files, which answers the same requests as GeoServer with the plugin.
 *
 * <p>It listens on loopback, opens no connection, and touches no file outside its data folder and its own temporary one.
 * Whatever part of a request it cannot honour, such as a filter, it refuses. A request goes
 *
 * <pre>Router -> WpsService -> Call -> Tasks -> Runner -> ExecuteResponse</pre>
 */
@NullMarked
package org.geoshepard.server;

import org.jspecify.annotations.NullMarked;
