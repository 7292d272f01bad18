package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.steplink.importer.InputException;

/** A file's bytes as text in which positions can be found, and which gives the same bytes back. */
final class SourceText {
  private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\n|\r");

  private final Charset charset;
  private final String text;
  private final int[] lineStarts;

  /** One character for each byte, unless the encoding hides ASCII. */
  SourceText(byte[] bytes, String name, ReadOptions options) {
    charset =
        AsciiInput.foreignEncoding(bytes, options.encoding())
            .map(wide -> keepingMark(wide, bytes))
            .orElse(ISO_8859_1);
    text = new String(bytes, charset);
    if (!charset.canEncode() || !Arrays.equals(text.getBytes(charset), bytes)) {
      throw new InputException(
          name
              + ": its bytes cannot be kept as they are in "
              + charset.name()
              + "; convert it to UTF-8 first");
    }
    lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(end -> end.end()))
            .toArray();
  }

  // Java's UTF-32 swallows a byte-order mark, and has other names for writing one.
  private static Charset keepingMark(Charset wide, byte[] bytes) {
    byte[] mark = wide.name().matches("UTF-32[BL]E") ? "\ufeff".getBytes(wide) : new byte[0];
    boolean marked = mark.length > 0 && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
    return marked ? Charset.forName("X-" + wide.name() + "-BOM") : wide;
  }

  String text() {
    return text;
  }

  byte[] encode(CharSequence edited) {
    return edited.toString().getBytes(charset);
  }

  /** That of the line before a position, or a line feed if there is none. */
  String lineEnd(int position) {
    Matcher end = LINE_END.matcher(text);
    return end.find(lineStarts[Math.max(0, lineOf(position) - 1)]) ? end.group() : "\n";
  }

  /** The start of a position's line if only blanks lie between them, or else -1. */
  int blankLineStart(int position) {
    int start = lineStarts[lineOf(position)];
    return text.substring(start, position).isBlank() ? start : -1;
  }

  private int lineOf(int position) {
    int found = Arrays.binarySearch(lineStarts, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Where an instance begins, or -1. */
  int startOf(Instance instance) {
    Pattern name = Pattern.compile("#0*" + instance.id() + "(\\s|/\\*.*?\\*/)*=", Pattern.DOTALL);
    int from = lineStarts[Math.min(instance.line(), lineStarts.length) - 1];
    int to = instance.line() < lineStarts.length ? lineStarts[instance.line()] : text.length();
    int outside = find(name, from, to);
    // The line may begin inside a string of the instance before.
    Matcher anywhere = name.matcher(text);
    return outside >= 0 ? outside : anywhere.find(from) ? anywhere.start() : -1;
  }

  /** The first match from a position on that lies in no string and no comment, or -1. */
  int find(Pattern wanted, int from) {
    return find(wanted, from, text.length());
  }

  private int find(Pattern wanted, int from, int to) {
    Matcher matcher = wanted.matcher(text);
    int at = from;
    while (at >= 0 && at < to) {
      if (text.startsWith("/*", at)) {
        at = past("*/", at + 2);
      } else if (text.charAt(at) == '\'') {
        at = pastString(at + 1);
      } else if (matcher.region(at, text.length()).lookingAt()) {
        return at;
      } else {
        at++;
      }
    }
    return -1;
  }

  private int past(String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? -1 : found + end.length();
  }

  // A doubled apostrophe reads as two strings in a row. One after \S\ is a character.
  private int pastString(int from) {
    int end = past("'", from);
    while (end > 0
        && text.startsWith("\\S\\", end - 4)
        && end < text.length()
        && ",)'".indexOf(text.charAt(end)) < 0) {
      end = past("'", end);
    }
    return end;
  }
}
