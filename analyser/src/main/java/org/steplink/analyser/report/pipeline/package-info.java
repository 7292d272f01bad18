/** Reports for programs and pull requests: SARIF, JUnit XML, Markdown and CSV. */
@NullMarked
package org.steplink.analyser.report.pipeline;

import org.jspecify.annotations.NullMarked;
