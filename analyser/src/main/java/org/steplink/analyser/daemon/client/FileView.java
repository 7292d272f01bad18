package org.steplink.analyser.daemon.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * Which files a command line means to this process. The daemon serves only a client whose view is
 * its own: {@code /dev/stdin}, a container's mounts or other groups make the same name mean
 * something else.
 */
public final class FileView {
  /** A pipe, a terminal or standard input, which only the process that was given it may read. */
  public static final String STREAM = "stream";

  private static final String DISCARD = "/dev/null";
  private static final String ABSENT = "absent";

  private FileView() {}

  /** One entry for each text in the arguments that may be a path, and for the working folder. */
  public static List<String> of(List<String> arguments) {
    List<String> view = new ArrayList<>();
    view.add(System.getProperty("sun.jnu.encoding", ""));
    view.add(identify("."));
    String previous = "";
    for (String argument : arguments) {
      if (argument.equals("-")) {
        view.add(previous.equals("-o") || previous.equals("--output") ? argument : STREAM);
      } else {
        view.add(identify(argument));
        if (argument.startsWith("-")) {
          view.add(identify(argument.substring(argument.indexOf('=') + 1)));
        }
      }
      previous = argument;
    }
    return view;
  }

  /** Whether an argument is the name of something that can be read more than once. */
  public static boolean isFileOrFolder(String name) {
    return !name.equals("-") && !List.of(DISCARD, STREAM, ABSENT).contains(identify(name));
  }

  private static String identify(String name) {
    if (name.equals(DISCARD)) {
      return name;
    }
    try {
      Path path = Path.of(name);
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isOther()
          ? STREAM
          : String.join(
              " ", String.valueOf(file.fileKey()), String.valueOf(Files.isReadable(path)));
    } catch (IOException | InvalidPathException e) {
      return ABSENT;
    }
  }
}
