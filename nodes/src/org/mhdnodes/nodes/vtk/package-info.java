/** The node MHD VTK Writer. */
@NullMarked
package org.mhdnodes.nodes.vtk;

import org.jspecify.annotations.NullMarked;
