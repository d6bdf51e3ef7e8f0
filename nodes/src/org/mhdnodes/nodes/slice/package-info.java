/** The node MHD Slice. */
@NullMarked
package org.mhdnodes.nodes.slice;

import org.jspecify.annotations.NullMarked;
