package org.steplink.analyser.report.html;

import java.util.stream.Stream;
import org.steplink.analyser.wording.Words;

/** Builds markup. Text and attribute values are always escaped, and the result is ASCII. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Opens an element. Attributes come as name and value; one with an empty value is left out. */
  void open(String tag, String... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        markup.append(' ').append(attributes[i]).append("=\"");
        text(attributes[i + 1]);
        markup.append('"');
      }
    }
    markup.append('>');
  }

  void close(String tag) {
    markup.append("</").append(tag).append('>');
  }

  void element(String tag, String style, String text, String... attributes) {
    open(
        tag,
        Stream.concat(Stream.of("class", style), Stream.of(attributes)).toArray(String[]::new));
    text(text);
    close(tag);
  }

  void within(String tag, String style, Runnable content) {
    open(tag, "class", style);
    content.run();
    close(tag);
  }

  void text(String text) {
    Words.safe(text.replace('\t', ' ').replace('\n', ' ')).codePoints().forEach(this::character);
  }

  /** Adds markup that is ours, or that another builder has escaped. */
  void trusted(String html) {
    markup.append(html);
  }

  private void character(int c) {
    switch (c) {
      case '&' -> markup.append("&amp;");
      case '<' -> markup.append("&lt;");
      case '>' -> markup.append("&gt;");
      case '"' -> markup.append("&quot;");
      default -> markup.append(c < 0x7f ? Character.toString(c) : "&#" + c + ";");
    }
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
