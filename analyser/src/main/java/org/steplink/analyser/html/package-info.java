/** The library's name for the writer of the HTML report, which is in {@code report.html}. */
@NullMarked
package org.steplink.analyser.html;

import org.jspecify.annotations.NullMarked;
