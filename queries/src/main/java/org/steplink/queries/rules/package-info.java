/** The rule catalogue, and the violations that its rules return. */
@NullMarked
package org.steplink.queries.rules;

import org.jspecify.annotations.NullMarked;
