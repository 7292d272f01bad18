package org.steplink.analyser.daemon.client;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The conversation on the socket. The daemon opens with its process id, and the client sends {@link
 * #STATUS}, or {@link #RUN} and a {@link Request}. Either side gives up by hanging up.
 */
public final class Wire {
  /** Asks for a {@link DaemonStatus}. */
  public static final int STATUS = 1;

  public static final int RUN = 2;

  /** The daemon is alive; a text follows that says what the run is doing. */
  public static final int HEARTBEAT = 3;

  /** The run is over; its {@link Reply} follows. */
  public static final int REPLY = 4;

  private Wire() {}

  static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
