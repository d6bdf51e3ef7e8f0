/** The node MHD Solver. */
@NullMarked
package org.mhdnodes.nodes.solver;

import org.jspecify.annotations.NullMarked;
