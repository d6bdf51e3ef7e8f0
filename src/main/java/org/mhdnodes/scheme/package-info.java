/** The LCD-PCCU and PCCU schemes and their time integration. */
@NullMarked
package org.mhdnodes.scheme;

import org.jspecify.annotations.NullMarked;
