/** Connects to Neo4j, embedded or remote, and keeps models in it. */
@NullMarked
package org.steplink.importer.store;

import org.jspecify.annotations.NullMarked;
