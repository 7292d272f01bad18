/** Vectors, placements, units and the analytic shape of stored geometry. */
@NullMarked
package org.steplink.analyser.geometry;

import org.jspecify.annotations.NullMarked;
