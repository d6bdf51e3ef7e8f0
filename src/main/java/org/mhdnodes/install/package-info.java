/** Puts the extension into a KNIME installation, and takes it out again. */
@NullMarked
package org.mhdnodes.install;

import org.jspecify.annotations.NullMarked;
