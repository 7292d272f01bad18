package org.steplink.importer.part21;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names what a file is when it does not begin as an exchange file. */
final class ForeignFormats {
  private record Format(String beginning, String reason) {
    boolean matches(String head) {
      return Pattern.compile(beginning, Pattern.DOTALL).matcher(head).lookingAt();
    }
  }

  private static final String EXPORT = "; export it as STEP (.stp)";
  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "version https://(git-lfs|hawser)",
              "this is a Git LFS pointer, not the file itself; run 'git lfs pull'"),
          new Format("/annex/objects/", "this is a git-annex pointer; run 'git annex get'"),
          new Format(
              "(?i)(<\\?xml[^>]*>\\s*)?<(!doctype html|html)",
              "this is a web page, not a STEP file; download the raw file instead"),
          new Format(
              "(?i)(?=<[?!a-z]).*(10303|<(\\w{1,20}:)?uos\\b|ifcxml)",
              "this is STEP XML (ISO 10303-28 or .stpx), which is not read;"
                  + " export it as ISO 10303-21 text (.stp)"),
          new Format("<[?!a-zA-Z]", "this is XML, not ISO 10303-21 text" + EXPORT),
          new Format("%PDF-", "this is a PDF document, not a STEP file"),
          new Format(".{257}ustar", "this is a tar archive; unpack it first"),
          new Format("PK\\x03\\x04", "this is a zip archive inside a gzip; unpack it first"),
          new Format(
              "7z\\xbc\\xaf|Rar!|BZh\\d|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd",
              "this archive is neither gzip nor zip; unpack it first"),
          new Format("[^\\n]{0,72}S[ 0]{6}1\\r?\\n", "this is an IGES file" + EXPORT),
          new Format("solid\\b.*facet normal", "this is an STL mesh" + EXPORT),
          new Format(
              "(?i)SCHEMA\\s+\\w+|\\(\\*", "this is an EXPRESS schema, not an exchange file"));

  private ForeignFormats() {}

  /** Takes the file's first bytes, one to a character. */
  static Optional<String> recognise(String head) {
    return FORMATS.stream().filter(format -> format.matches(head)).map(Format::reason).findFirst();
  }
}
