/** Small pieces of wording that analyses and reports share. */
@NullMarked
package org.steplink.analyser.wording;

import org.jspecify.annotations.NullMarked;
