/** Keeps what {@code check} says of a stored model in its graph, for Cypher and Neo4j Browser. */
@NullMarked
package org.steplink.analyser.answers;

import org.jspecify.annotations.NullMarked;
