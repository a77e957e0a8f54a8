/**
 * The detection of blunders during a fit. {@code SpikeDetector} measures how each sample stands out from its neighbours,
 * {@code Criterion} decides from all the spikes of a survey which are blunders, and {@code RobustStage} fits without them.
 *
 * <p>Removing a real sample is as wrong as keeping a blunder, so every doubt is resolved for the sample. The flags of
 * {@code validation.Blunders} only ask for a look, and so add to these whatever the residuals of a method make suspect.
 */
@NullMarked
package org.geoshepard.core.internal.robust;

import org.jspecify.annotations.NullMarked;
