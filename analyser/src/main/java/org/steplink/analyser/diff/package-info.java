/** What a revision did to each dimension, tolerance, datum and annotation. */
@NullMarked
package org.steplink.analyser.diff;

import org.jspecify.annotations.NullMarked;
