/** Writes suggested geometry back into a file, and checks the result before it is kept. */
@NullMarked
package org.steplink.analyser.repair;

import org.jspecify.annotations.NullMarked;
