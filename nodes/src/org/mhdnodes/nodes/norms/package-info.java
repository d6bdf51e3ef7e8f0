/** The node MHD Norms. */
@NullMarked
package org.mhdnodes.nodes.norms;

import org.jspecify.annotations.NullMarked;
