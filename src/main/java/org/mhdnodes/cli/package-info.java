/** The command line. */
@NullMarked
package org.mhdnodes.cli;

import org.jspecify.annotations.NullMarked;
