package org.steplink.importer.store;

import org.steplink.importer.PublicApi;

/**
 * Where a model comes from. A store holds one model for each path and revision.
 *
 * @param revision the label under which it is kept, or empty
 * @param checksum the SHA-256 of the file's bytes, in hexadecimal
 * @param readWith the options that shape the graph, such as an encoding, or empty for none
 */
@PublicApi
public record ModelOrigin(String path, String revision, String checksum, String readWith) {
  /** The last part of the path. */
  public String name() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
