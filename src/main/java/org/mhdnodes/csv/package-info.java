/** Tables in CSV files. */
@NullMarked
package org.mhdnodes.csv;

import org.jspecify.annotations.NullMarked;
