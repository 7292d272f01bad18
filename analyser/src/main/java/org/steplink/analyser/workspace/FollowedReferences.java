package org.steplink.analyser.workspace;

import java.nio.file.Path;
import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * How far the references of files to other files are followed.
 *
 * @param follow whether they are followed at all
 * @param searchPaths folders that they may lead into, beside the input's own folder or archive
 */
@PublicApi
public record FollowedReferences(boolean follow, List<Path> searchPaths) {
  /** Into the input's own folder or archive. */
  public static final FollowedReferences NEARBY = new FollowedReferences(true, List.of());
}
