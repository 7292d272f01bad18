package org.steplink.importer.part21;

import java.util.List;
import java.util.Map;
import org.steplink.importer.PublicApi;

/**
 * A whole exchange file.
 *
 * @param instances in file order, each with an id of its own
 * @param anchors the ANCHOR section's names for instances
 * @param externalReferences the REFERENCE section's addresses of instances in other files
 * @param warnings what was irregular but harmless, each a sentence for the user
 */
@PublicApi
public record StepFile(
    Header header,
    List<Instance> instances,
    Map<String, Long> anchors,
    Map<Long, String> externalReferences,
    List<String> warnings) {}
