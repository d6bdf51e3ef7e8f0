/** Runs a sweep's cases on Apache Spark. */
@NullMarked
package org.mhdnodes.spark;

import org.jspecify.annotations.NullMarked;
