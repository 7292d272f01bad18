/** Pairs each subject of the old model with its new self. */
@NullMarked
package org.steplink.analyser.diff.match;

import org.jspecify.annotations.NullMarked;
