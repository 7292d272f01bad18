/**
 * Everything that uses Neo4j's and the driver's non-public API, each part behind one class. When
 * their versions move, this is the package to check.
 */
@NullMarked
package org.steplink.importer.store.engine;

import org.jspecify.annotations.NullMarked;
