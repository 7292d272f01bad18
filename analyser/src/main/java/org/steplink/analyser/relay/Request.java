package org.steplink.analyser.relay;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A command line.
 *
 * @param origin the sender's {@link #ownOrigin}
 * @param colour whether standard output takes colour
 */
public record Request(String origin, boolean colour, List<String> arguments) {
  /**
   * The working folder, and the program with the time of its build. Two processes that agree in
   * these give one answer. A JVM cannot change its folder, so it cannot stand in for another's.
   */
  static String ownOrigin() {
    String program = System.getProperty("java.class.path");
    return Path.of("").toAbsolutePath()
        + "\n"
        + program.hashCode()
        + "\n"
        + new File(program).lastModified();
  }

  static Path socket(Path store) {
    return store.resolve("relay").resolve("socket");
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeUTF(origin);
    out.writeBoolean(colour);
    out.writeShort(arguments.size());
    for (String argument : arguments) {
      out.writeUTF(argument);
    }
  }

  static Request readFrom(DataInput in) throws IOException {
    String origin = in.readUTF();
    boolean colour = in.readBoolean();
    List<String> arguments = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      arguments.add(in.readUTF());
    }
    return new Request(origin, colour, arguments);
  }
}
