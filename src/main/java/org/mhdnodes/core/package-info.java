/** What every layer shares: refusals, progress, and the checks of settings. */
@NullMarked
package org.mhdnodes.core;

import org.jspecify.annotations.NullMarked;
