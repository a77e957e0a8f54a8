/**
 * The data folder as a catalogue of layers, their media types, and the subset of WFS and WCS that serves them.
 *
 * <p>No layer outside the data folder is read, and no existing layer is overwritten.
 */
@NullMarked
package org.geoshepard.server.layer;

import org.jspecify.annotations.NullMarked;
