package org.steplink.analyser.workspace;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoreAddress;

/**
 * How far the references of files to other files are followed.
 *
 * @param follow whether they are followed at all
 * @param searchPaths folders that they may lead into, beside the input's own folder or archive
 * @param store where a file is looked for that is in none of those, or null
 */
@PublicApi
public record FollowedReferences(
    boolean follow, List<Path> searchPaths, @Nullable StoreAddress store) {
  /** Into the input's own folder or archive. */
  public static final FollowedReferences NEARBY = new FollowedReferences(true, List.of());

  /** Into no store. */
  public FollowedReferences(boolean follow, List<Path> searchPaths) {
    this(follow, searchPaths, null);
  }
}
