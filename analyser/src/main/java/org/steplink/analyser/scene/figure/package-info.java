/** The plain data of a scene: figures, their blocks, and the picture of each item. */
@NullMarked
package org.steplink.analyser.scene.figure;

import org.jspecify.annotations.NullMarked;
