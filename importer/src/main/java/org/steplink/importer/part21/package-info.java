/** Reads ISO 10303-21 exchange files into instances, with no knowledge of any schema. */
@NullMarked
package org.steplink.importer.part21;

import org.jspecify.annotations.NullMarked;
