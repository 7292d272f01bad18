/** Reports as Excel workbooks. */
@NullMarked
package org.steplink.analyser.report.workbook;

import org.jspecify.annotations.NullMarked;
