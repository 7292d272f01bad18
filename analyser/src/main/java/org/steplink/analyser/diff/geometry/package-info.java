/** Finds what the geometry of two models has in common, and how the rest differs. */
@NullMarked
package org.steplink.analyser.diff.geometry;

import org.jspecify.annotations.NullMarked;
