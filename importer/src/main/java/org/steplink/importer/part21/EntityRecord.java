package org.steplink.importer.part21;

import java.util.List;
import org.steplink.importer.PublicApi;

/** An entity's name, in lower case, with its parameters in file order. */
@PublicApi
public record EntityRecord(String name, List<Value> values) {}
