/** Initial conditions: the presets, and the user's own. */
@NullMarked
package org.mhdnodes.problems;

import org.jspecify.annotations.NullMarked;
