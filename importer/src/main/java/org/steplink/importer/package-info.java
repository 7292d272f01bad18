/** From STEP files to instance graphs in Neo4j. */
@NullMarked
package org.steplink.importer;

import org.jspecify.annotations.NullMarked;
