/** Writes reports for a terminal. */
@NullMarked
package org.steplink.analyser.report.text;

import org.jspecify.annotations.NullMarked;
