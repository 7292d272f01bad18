/** Adds models to a lasting store and takes them out, each whole or not at all. */
@NullMarked
package org.steplink.importer.store.load;

import org.jspecify.annotations.NullMarked;
