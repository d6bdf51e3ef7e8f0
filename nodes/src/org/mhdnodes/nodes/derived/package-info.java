/** The node MHD Derived Quantities. */
@NullMarked
package org.mhdnodes.nodes.derived;

import org.jspecify.annotations.NullMarked;
