package org.steplink.analyser.daemon.client;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What a daemon says of itself.
 *
 * @param runs the commands that it has answered
 */
public record DaemonStatus(long pid, boolean warm, boolean busy, long runs) {
  public void writeTo(DataOutputStream out) throws IOException {
    out.writeLong(pid);
    out.writeBoolean(warm);
    out.writeBoolean(busy);
    out.writeLong(runs);
  }

  static DaemonStatus readFrom(DataInputStream in) throws IOException {
    return new DaemonStatus(in.readLong(), in.readBoolean(), in.readBoolean(), in.readLong());
  }
}
