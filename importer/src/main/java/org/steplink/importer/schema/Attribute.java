package org.steplink.importer.schema;

import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * An explicit attribute as one kind of instance has it, with every redeclaration applied.
 *
 * @param owner the entity that first declares it
 * @param derived whether a subtype computes it, so that a file writes {@code *}
 * @param types the declared type, then each narrower one; a value has to fit them all
 */
@PublicApi
public record Attribute(
    String owner, String name, boolean optional, boolean derived, List<DataType> types) {}
