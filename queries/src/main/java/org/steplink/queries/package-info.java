/** Finds the Cypher files, limits them to a set of models, and runs them. */
@NullMarked
package org.steplink.queries;

import org.jspecify.annotations.NullMarked;
