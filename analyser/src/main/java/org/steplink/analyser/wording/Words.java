package org.steplink.analyser.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small pieces of wording that the reports share. */
public final class Words {
  private Words() {}

  /** Spells out whatever could steer a terminal or reorder a line, line ends included. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (steers(c)) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c >= 0xfffe;
  }

  /** A number with its noun: "1 face", "4,350 instances". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Breaks text into lines at spaces. A word longer than the width stays whole. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return lines;
  }

  /** The first few instance numbers: "#1, #2 and 7 more". */
  public static String instances(Collection<Long> ids, int most) {
    String shown = ids.stream().limit(most).map(id -> "#" + id).collect(Collectors.joining(", "));
    return ids.size() > most ? shown + " and " + (ids.size() - most) + " more" : shown;
  }
}
