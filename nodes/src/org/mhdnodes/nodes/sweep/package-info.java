/** The node MHD Parameter Sweep. */
@NullMarked
package org.mhdnodes.nodes.sweep;

import org.jspecify.annotations.NullMarked;
