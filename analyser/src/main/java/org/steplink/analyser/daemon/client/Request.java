package org.steplink.analyser.daemon.client;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A command line, and what the daemon must know of the process that it was given to.
 *
 * @param folder the client's working folder
 * @param files the client's {@link FileView} of the arguments
 * @param javaOptions its {@code STEPLINK_JAVA_OPTS}
 */
public record Request(
    List<String> arguments, Path folder, List<String> files, String javaOptions, boolean colour) {

  /** The options that this process's user asked for. */
  public static String ownJavaOptions() {
    String options = System.getenv("STEPLINK_JAVA_OPTS");
    return options == null ? "" : options;
  }

  void writeTo(DataOutputStream out) throws IOException {
    Wire.writeTexts(out, arguments);
    out.writeUTF(folder.toString());
    Wire.writeTexts(out, files);
    out.writeUTF(javaOptions);
    out.writeBoolean(colour);
  }

  public static Request readFrom(DataInputStream in) throws IOException {
    return new Request(
        Wire.readTexts(in),
        Path.of(in.readUTF()),
        Wire.readTexts(in),
        in.readUTF(),
        in.readBoolean());
  }
}
