/** Neo4j in this process: lasting, for one run, or kept warm. */
@NullMarked
package org.steplink.importer.store.embedded;

import org.jspecify.annotations.NullMarked;
