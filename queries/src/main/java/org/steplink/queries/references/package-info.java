/** Ties models to the other models, and the elements in them, that they refer to. */
@NullMarked
package org.steplink.queries.references;

import org.jspecify.annotations.NullMarked;
