/** Serves the store and Neo4j Browser on loopback. */
@NullMarked
package org.steplink.analyser.serve;

import org.jspecify.annotations.NullMarked;
