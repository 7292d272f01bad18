/** The reports as one self-contained page each. */
@NullMarked
package org.steplink.analyser.report.html;

import org.jspecify.annotations.NullMarked;
