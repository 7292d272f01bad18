/** Connects to a Neo4j server or cluster. */
@NullMarked
package org.steplink.importer.store.server;

import org.jspecify.annotations.NullMarked;
