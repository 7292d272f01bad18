/** A read-only view of stored instances, for measuring and describing them. */
@NullMarked
package org.steplink.queries.graph;

import org.jspecify.annotations.NullMarked;
