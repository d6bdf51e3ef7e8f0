/** Snapshots in VTK's XML formats, which ParaView opens. */
@NullMarked
package org.mhdnodes.vtk;

import org.jspecify.annotations.NullMarked;
