/**
 * Judges any method by leaving samples out. {@link org.geoshepard.core.internal.validation.Folds} says which go together,
 * {@link org.geoshepard.core.internal.validation.Misses} records by how much each is missed, and the other classes draw
 * conclusions from that. Nothing here is random.
 */
@NullMarked
package org.geoshepard.core.internal.validation;

import org.jspecify.annotations.NullMarked;
