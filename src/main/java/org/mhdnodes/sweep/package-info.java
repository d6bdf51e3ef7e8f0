/** Parameter sweeps: a table of cases in, a table of results out. {@link org.mhdnodes.sweep.Sweep} is the operation. */
@NullMarked
package org.mhdnodes.sweep;

import org.jspecify.annotations.NullMarked;
