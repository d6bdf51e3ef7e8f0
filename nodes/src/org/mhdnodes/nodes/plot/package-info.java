/** The node MHD Plot. */
@NullMarked
package org.mhdnodes.nodes.plot;

import org.jspecify.annotations.NullMarked;
