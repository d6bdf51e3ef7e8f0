/** Pictures of states, slices and histories. */
@NullMarked
package org.mhdnodes.plot;

import org.jspecify.annotations.NullMarked;
