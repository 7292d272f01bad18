package org.steplink.importer.part21;

import java.util.List;

/** An entity's name, in lower case, with its parameters in file order. */
public record EntityRecord(String name, List<Value> values) {}
