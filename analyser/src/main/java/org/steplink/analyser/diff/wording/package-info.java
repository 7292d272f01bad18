/** Puts changes into sentences. */
@NullMarked
package org.steplink.analyser.diff.wording;

import org.jspecify.annotations.NullMarked;
