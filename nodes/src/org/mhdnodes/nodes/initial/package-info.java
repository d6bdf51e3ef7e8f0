/** The node MHD Initial Condition. */
@NullMarked
package org.mhdnodes.nodes.initial;

import org.jspecify.annotations.NullMarked;
