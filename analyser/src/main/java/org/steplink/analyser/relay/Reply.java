package org.steplink.analyser.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** All that a command gave. It travels whole, so a server that stops leaves no half report. */
public record Reply(int exitCode, String out, String err) {
  void writeTo(DataOutput to) throws IOException {
    to.writeInt(exitCode);
    write(out, to);
    write(err, to);
  }

  static Reply readFrom(DataInput in) throws IOException {
    return new Reply(in.readInt(), read(in), read(in));
  }

  private static void write(String text, DataOutput to) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    to.writeInt(bytes.length);
    to.write(bytes);
  }

  private static String read(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }
}
