/** Measurements on states: norms, slices, derived quantities and convergence. */
@NullMarked
package org.mhdnodes.analysis;

import org.jspecify.annotations.NullMarked;
