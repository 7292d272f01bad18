/** Writes the rows of a query, and the list of named queries. */
@NullMarked
package org.steplink.analyser.report.query;

import org.jspecify.annotations.NullMarked;
