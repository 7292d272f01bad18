/** Writes what an import did, and the list of stored models. */
@NullMarked
package org.steplink.analyser.report.store;

import org.jspecify.annotations.NullMarked;
