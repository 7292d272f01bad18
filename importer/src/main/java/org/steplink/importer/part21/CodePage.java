package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code pages that CAD exporters write most, each with the byte patterns of its everyday text.
 * Of two that fit equally well, the earlier is the likelier.
 */
enum CodePage {
  /** An accent or two inside a word of ASCII letters, or a lone sign such as Ø, ° or ±. */
  WESTERN(
      "windows-1252",
      "(?<![\\x80-\\xff])(?:[\\x80\\x96\\x97\\x99\\xa0-\\xff]|(?<=[A-Za-z])[\\x8a\\x8c\\x92\\x9a\\x9c\\x9e]"
          + "|(?<=[A-Za-z])[\\xdf-\\xff]{2,3}|[\\xc0-\\xff][\\xdf-\\xff](?=[a-z])"
          + "|(?<=[A-Z])[\\xc0-\\xdf]{2}|\\xb0\\xb1|\\xb1[\\xbc-\\xbe])(?![\\x80-\\xff])",
      "[\\x80-\\xff]"),
  /** Whole words that are capitalised, in lower case or in capitals. */
  CYRILLIC(
      "windows-1251",
      "(?<![A-Za-z\\xc0-\\xff])(?:[\\xa8\\xc0-\\xdf]?[\\xb3\\xb8\\xba\\xbf\\xe0-\\xff]++"
          + "|[\\xa8\\xc0-\\xdf]++)(?![A-Za-z\\xc0-\\xff])"
          + "|\\xb9(?=[ \\d])|[\\xab\\xb0\\xb1\\xbb](?![\\xa1-\\xbf])",
      "[\\x80-\\xff]") {
    /** Two bytes on their own are likelier a Chinese character than the only Russian in a file. */
    @Override
    double fit(byte[] sample) {
      return THREE_LETTERS.matcher(new String(sample, ISO_8859_1)).find() ? super.fit(sample) : 0;
    }
  },
  /** The punctuation and the 3,755 common characters of GB 2312. */
  CHINESE("GB18030", "[\\xa1-\\xa3\\xa6\\xb0-\\xd7][\\xa1-\\xfe]", "[\\x81-\\xfe][\\x30-\\xfe]"),
  /** Punctuation, kana, the common kanji, and words in half-width katakana. */
  JAPANESE(
      "windows-31j",
      "[\\x81-\\x83\\x87-\\x98][\\x40-\\xfc]|[\\xa5-\\xdf]{3,}+",
      "[\\x81-\\x9f\\xe0-\\xfc][\\x40-\\xfc]");

  private static final Pattern THREE_LETTERS = Pattern.compile("[\\xc0-\\xff]{3}");

  private final String charsetName;
  private final Pattern characters;

  CodePage(String charsetName, String everyday, String anyCharacter) {
    this.charsetName = charsetName;
    this.characters = Pattern.compile("(" + everyday + ")|" + anyCharacter);
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }

  /** The share of the bytes outside ASCII that make everyday text in this code page. */
  double fit(byte[] sample) {
    if (!EncodingGuess.isValid(sample, charset())) {
      return 0;
    }
    String bytes = new String(sample, ISO_8859_1);
    long everyday = 0;
    for (Matcher match = characters.matcher(bytes); match.find(); ) {
      everyday += match.group(1) == null ? 0 : countOutsideAscii(match.group(1));
    }
    return (double) everyday / (double) countOutsideAscii(bytes);
  }

  static long countOutsideAscii(String bytes) {
    return bytes.chars().filter(c -> c >= 0x80).count();
  }
}
