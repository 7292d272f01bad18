/** What all reports share: formats, safe text and colour. */
@NullMarked
package org.steplink.analyser.report;

import org.jspecify.annotations.NullMarked;
