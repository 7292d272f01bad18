package org.steplink.importer.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Walks folders and matches patterns, in name order, entering no folder twice. */
final class Folders {
  private final Set<Path> entered = new HashSet<>();
  private final List<Path> found = new ArrayList<>();

  private Folders() {}

  /** The files below a folder, with the folders that cannot be listed. */
  static List<Path> filesBelow(Path folder) {
    Folders walk = new Folders();
    walk.enter(folder, Integer.MAX_VALUE, false);
    return walk.found;
  }

  static boolean isPattern(String text) {
    return text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  /** What a glob pattern matches: files, and folders too unless it holds {@code **}. */
  static List<Path> matching(String pattern) {
    String glob = pattern.replace(File.separatorChar, '/');
    int wildcard = 0;
    while (!isPattern(glob.substring(wildcard, wildcard + 1))) {
      wildcard++;
    }
    int split = glob.lastIndexOf('/', wildcard) + 1;
    Path base = Path.of(glob.substring(0, split));
    String rest = glob.substring(split);
    boolean deep = rest.contains("**");
    // As in a shell, "**/" also stands for no folder at all.
    PathMatcher matcher =
        FileSystems.getDefault().getPathMatcher("glob:" + rest.replace("**/", "{**/,}"));
    if (!Files.isDirectory(base)) {
      return List.of();
    }
    Folders walk = new Folders();
    walk.enter(base, deep ? Integer.MAX_VALUE : rest.split("/", -1).length, !deep);
    return walk.found.stream().filter(path -> matcher.matches(base.relativize(path))).toList();
  }

  private void enter(Path folder, int levels, boolean keepFolders) {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children = entered.add(folder.toRealPath()) ? listing.sorted().toList() : List.of();
    } catch (IOException e) {
      found.add(folder);
      return;
    }
    for (Path child : children) {
      if (FileNames.isHidden(String.valueOf(child.getFileName()))) {
        continue;
      }
      boolean isFolder = Files.isDirectory(child);
      if (isFolder && levels > 1) {
        enter(child, levels - 1, keepFolders);
      } else if (isFolder ? keepFolders : !isDeviceOrPipe(child)) {
        found.add(child);
      }
    }
  }

  /** Opening a pipe that merely lies in a folder would wait for ever. */
  private static boolean isDeviceOrPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }
}
