/** The folders that hold stores: lasting, scratch, and served. */
@NullMarked
package org.steplink.importer.store.folder;

import org.jspecify.annotations.NullMarked;
