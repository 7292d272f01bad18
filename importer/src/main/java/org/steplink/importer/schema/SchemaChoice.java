package org.steplink.importer.schema;

import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * The dictionaries for one file.
 *
 * @param candidates every dictionary, the one that FILE_SCHEMA asks for first
 * @param declared the editions of the schema that FILE_SCHEMA names; empty if we do not have it
 * @param labelling gives the supertypes, so that labels do not vary among a protocol's editions
 * @param binding whether a known name means what the dictionaries say, so that types can be checked
 */
@PublicApi
public record SchemaChoice(
    List<Dictionary> candidates, List<Dictionary> declared, Dictionary labelling, boolean binding) {
  public Dictionary preferred() {
    return candidates.get(0);
  }
}
