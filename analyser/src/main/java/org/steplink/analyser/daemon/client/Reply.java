package org.steplink.analyser.daemon.client;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** All that a run wrote, in its order, and how it ended. */
public record Reply(int exitCode, List<Part> parts) {
  /** Where bytes go. */
  public enum Destination {
    OUT,
    ERR,
    FILE
  }

  /**
   * Bytes for one destination.
   *
   * @param file the path as the user gave it; empty for a stream
   */
  public record Part(Destination destination, String file, ByteArrayOutputStream content) {
    public Part(Destination destination, String file) {
      this(destination, file, new ByteArrayOutputStream());
    }
  }

  public void writeTo(DataOutputStream out) throws IOException {
    out.writeInt(exitCode);
    out.writeInt(parts.size());
    for (Part part : parts) {
      out.writeUTF(part.destination().name());
      out.writeUTF(part.file());
      out.writeInt(part.content().size());
      part.content().writeTo(out);
    }
  }

  static Reply readFrom(DataInputStream in) throws IOException {
    int exitCode = in.readInt();
    List<Part> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Part part = new Part(Destination.valueOf(in.readUTF()), in.readUTF());
      int size = in.readInt();
      part.content().writeBytes(in.readNBytes(size));
      if (part.content().size() < size) {
        throw new EOFException("the reply is cut short");
      }
      parts.add(part);
    }
    return new Reply(exitCode, parts);
  }
}
