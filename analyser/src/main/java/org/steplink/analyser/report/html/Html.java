package org.steplink.analyser.report.html;

import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.wording.Words;

/** Builds markup. Text and attribute values are always escaped, and the result is ASCII. */
final class Html {
  /** Elements that hold no markup, or a file's own text. */
  private static final Set<String> PLAIN = Set.of("title", "option", "code", "text");

  private final StringBuilder markup = new StringBuilder();
  private boolean plain;

  /** Opens an element. Attributes come as name and value; one with an empty value is left out. */
  void open(String tag, String... attributes) {
    plain |= PLAIN.contains(tag);
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        markup.append(' ').append(attributes[i]).append("=\"");
        escaped(attributes[i + 1]);
        markup.append('"');
      }
    }
    markup.append('>');
  }

  void close(String tag) {
    plain &= !PLAIN.contains(tag);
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

  /** Adds text. The signs of tolerancing in it are drawn, as few fonts have them. */
  void text(String text) {
    if (plain) {
      escaped(text);
    } else {
      Sign.split(text, this::escaped, this::sign);
    }
  }

  private void sign(Sign sign) {
    if (sign.isCommon()) {
      escaped(sign.text());
      return;
    }
    Glyph glyph = Glyph.of(sign);
    String box = "0 0 " + glyph.width() + " " + Glyph.HEIGHT;
    open("svg", "class", "sign", "role", "img", "aria-label", sign.meaning(), "viewBox", box);
    element("title", "", sign.meaning());
    glyph.write(this, 0, 0);
    close("svg");
  }

  private void escaped(String text) {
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
