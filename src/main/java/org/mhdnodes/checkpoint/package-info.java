/** Saves a run as it goes, so that it can resume to the same bits. */
@NullMarked
package org.mhdnodes.checkpoint;

import org.jspecify.annotations.NullMarked;
