/** Maps instances to labelled nodes and relationships. */
@NullMarked
package org.steplink.importer.graph;

import org.jspecify.annotations.NullMarked;
