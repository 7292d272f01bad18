/**
 * Runs steplink's own statements from plans that the build made. Parsing and planning them would
 * take two thirds of a cold run. A statement without a stored plan takes Neo4j's usual way.
 */
@NullMarked
package org.steplink.importer.store.engine.plans;

import org.jspecify.annotations.NullMarked;
