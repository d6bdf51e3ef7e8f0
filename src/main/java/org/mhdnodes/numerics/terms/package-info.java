/** What goes beyond ideal MHD. Each term is one class, which {@link org.mhdnodes.numerics.terms.Terms} names. */
@Internal
@NullMarked
package org.mhdnodes.numerics.terms;

import org.jspecify.annotations.NullMarked;
import org.mhdnodes.core.Internal;
