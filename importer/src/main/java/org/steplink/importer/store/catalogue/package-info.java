/** What a store says of itself and its models. */
@NullMarked
package org.steplink.importer.store.catalogue;

import org.jspecify.annotations.NullMarked;
