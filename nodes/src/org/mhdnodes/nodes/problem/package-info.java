/** The fields that pose a problem. MHD Initial Condition and MHD Parameter Sweep have all, and MHD Solver the terms. */
@Internal
@NullMarked
package org.mhdnodes.nodes.problem;

import org.jspecify.annotations.NullMarked;
import org.mhdnodes.core.Internal;
