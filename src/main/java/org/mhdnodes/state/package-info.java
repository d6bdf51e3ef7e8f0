/** The gas and its field on a mesh, and their way from and to tables. */
@NullMarked
package org.mhdnodes.state;

import org.jspecify.annotations.NullMarked;
