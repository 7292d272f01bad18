/** Finds the STEP files that a user means, and unpacks their bytes. */
@NullMarked
package org.steplink.importer.input;

import org.jspecify.annotations.NullMarked;
