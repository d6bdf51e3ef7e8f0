/** The equations and their discretization, as formulas at one cell or face. It knows no rows, lanes or threads. */
@Internal
@NullMarked
package org.mhdnodes.numerics.method;

import org.jspecify.annotations.NullMarked;
import org.mhdnodes.core.Internal;
