/** Finds what depends on given instances, before they are changed. */
@NullMarked
package org.steplink.analyser.impact;

import org.jspecify.annotations.NullMarked;
