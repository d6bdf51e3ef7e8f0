/** The node MHD Convergence. */
@NullMarked
package org.mhdnodes.nodes.convergence;

import org.jspecify.annotations.NullMarked;
