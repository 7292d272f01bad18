/** Turns a model's geometry and annotation into polylines, triangles and text. */
@NullMarked
package org.steplink.analyser.scene;

import org.jspecify.annotations.NullMarked;
