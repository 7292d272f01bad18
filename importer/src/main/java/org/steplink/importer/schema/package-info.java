/** What the EXPRESS schemas declare: supertypes, attributes and their types. */
@NullMarked
package org.steplink.importer.schema;

import org.jspecify.annotations.NullMarked;
