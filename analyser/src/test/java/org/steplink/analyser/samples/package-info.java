/** Generates the STEP files in {@code test-data}, and variants of them for property tests. */
@NullMarked
package org.steplink.analyser.samples;

import org.jspecify.annotations.NullMarked;
