package org.steplink.importer.part21;

import java.util.List;
import org.steplink.importer.PublicApi;

/** What a file's HEADER section says. A field that the file leaves out is empty. */
@PublicApi
public record Header(
    List<String> description,
    String implementationLevel,
    String name,
    String timeStamp,
    List<String> authors,
    List<String> organizations,
    String preprocessor,
    String originatingSystem,
    String authorization,
    List<String> schemas) {}
