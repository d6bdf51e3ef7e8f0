/** What the nodes share: KNIME's tables, progress and settings in the terms of the operations. */
@NullMarked
package org.mhdnodes.nodes;

import org.jspecify.annotations.NullMarked;
