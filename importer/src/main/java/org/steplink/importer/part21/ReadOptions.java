package org.steplink.importer.part21;

import java.nio.charset.Charset;
import java.util.Optional;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;

/**
 * How to read a file.
 *
 * @param encoding of the bytes outside ASCII; when empty it is detected
 */
@PublicApi
public record ReadOptions(Optional<Charset> encoding) {
  public static final ReadOptions DEFAULTS = new ReadOptions(Optional.empty());

  public static ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(Optional.of(encoding));
  }

  /**
   * Options for an encoding as a user names it.
   *
   * @throws InputException if Java knows no such encoding
   */
  public static ReadOptions withEncoding(String name) {
    try {
      return withEncoding(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "unknown encoding '"
              + Excerpts.printable(name)
              + "'; use a name such as UTF-8, windows-1252, windows-1251, GBK or Shift_JIS",
          e);
    }
  }
}
