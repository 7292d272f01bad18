package org.steplink.analyser.example;

import java.util.List;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;

/** The manual's example of steplink as a library. */
final class BrokenLinks {
  private BrokenLinks() {}

  static List<String> in(String path) {
    try (Workspace workspace = Workspace.ofFiles(List.of(path), ImportSettings.defaults())) {
      var file = new Checker().check(workspace).files().get(0);
      if (file.error() != null) {
        throw new IllegalArgumentException(file.error());
      }
      return file.links().stream()
          .filter(link -> link.status() == LinkStatus.BROKEN)
          .map(link -> "#" + link.id() + " " + link.title())
          .toList();
    }
  }
}
