/** The reports as one self-contained page each. */
@NullMarked
package org.steplink.analyser.html;

import org.jspecify.annotations.NullMarked;
