/**
 * The syntax of method strings. Every option that is given must be read, so a misspelt one is an error. Numbers are
 * formatted so that they parse back exactly.
 */
@NullMarked
package org.geoshepard.core.internal.option;

import org.jspecify.annotations.NullMarked;
