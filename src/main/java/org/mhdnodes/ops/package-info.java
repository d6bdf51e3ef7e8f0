/** The operations: settings and tables in, tables out. Nodes and commands are thin callers of these. */
@NullMarked
package org.mhdnodes.ops;

import org.jspecify.annotations.NullMarked;
