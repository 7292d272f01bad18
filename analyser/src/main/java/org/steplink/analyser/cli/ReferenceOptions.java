package org.steplink.analyser.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.workspace.FollowedReferences;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.importer.InputException;
import picocli.CommandLine.Option;

/** Where a command looks for the files that its inputs refer to. */
final class ReferenceOptions {
  @Option(
      names = "--search-path",
      paramLabel = "DIR",
      description = "A further folder in which to look for referenced files. Repeatable.")
  private List<Path> searchPaths = new ArrayList<>();

  @Option(names = "--no-references", description = "Do not follow references to other files.")
  private boolean unfollowed;

  /**
   * A store counts only if the command line names it: a verdict must not turn on a folder that
   * happens to be there.
   */
  ImportSettings appliedTo(ImportSettings settings, StoreOptions store) {
    for (Path folder : searchPaths) {
      if (!Files.isDirectory(folder)) {
        throw new InputException(folder + ": no such folder, which --search-path needs");
      }
    }
    return settings.following(
        new FollowedReferences(
            !unfollowed, List.copyOf(searchPaths), store.isGiven() ? store.address() : null));
  }
}
