/** Draws the items of one representation. */
@NullMarked
package org.steplink.analyser.scene.drawing;

import org.jspecify.annotations.NullMarked;
