/** Writes reports as JSON. */
@NullMarked
package org.steplink.analyser.report.json;

import org.jspecify.annotations.NullMarked;
