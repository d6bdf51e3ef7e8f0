/** Tables as streams of rows, independent of where they are stored. */
@NullMarked
package org.mhdnodes.table;

import org.jspecify.annotations.NullMarked;
