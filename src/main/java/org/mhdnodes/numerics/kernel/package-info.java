/** Turns formulas into loops along the rows of a mesh, plain or in vectors. It knows no physics. */
@Internal
@NullMarked
package org.mhdnodes.numerics.kernel;

import org.jspecify.annotations.NullMarked;
import org.mhdnodes.core.Internal;
