/** Nests the blocks of representations as the model places them. */
@NullMarked
package org.steplink.analyser.scene.assembly;

import org.jspecify.annotations.NullMarked;
