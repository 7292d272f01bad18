package org.steplink.importer.part21;

import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * One entity instance of a DATA section.
 *
 * @param line the line on which its name stands, from 1
 * @param complex whether it is written as a list of records, each with its own attributes only
 */
@PublicApi
public record Instance(long id, int line, boolean complex, List<EntityRecord> records) {}
