/** Writes Neo4j's record files directly, for throw-away stores alone. */
@NullMarked
package org.steplink.importer.store.engine.records;

import org.jspecify.annotations.NullMarked;
