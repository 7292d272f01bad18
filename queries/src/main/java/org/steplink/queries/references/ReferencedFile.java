package org.steplink.queries.references;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.store.StoredModel;

/**
 * What became of the search for one file.
 *
 * @param model the file's model, or null if it is not at hand
 * @param why if it is not, the end of a sentence that starts "it refers to FILE, which"
 */
public record ReferencedFile(@Nullable StoredModel model, String why) {
  public static ReferencedFile found(StoredModel model) {
    return new ReferencedFile(model, "");
  }

  public static ReferencedFile absent(String why) {
    return new ReferencedFile(null, why);
  }

  /** The name fits these stored files equally well. */
  public static ReferencedFile ambiguous(Stream<String> paths) {
    return absent("could be any of " + paths.limit(4).collect(Collectors.joining(", ")));
  }
}
