/** Reads a model's units, placements, curves and surfaces, and tells what shape an item has. */
@NullMarked
package org.steplink.analyser.geometry;

import org.jspecify.annotations.NullMarked;
