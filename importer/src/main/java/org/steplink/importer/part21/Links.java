package org.steplink.importer.part21;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ANCHOR and REFERENCE sections of edition 3, which tie a file to others. */
final class Links {
  private static final int MAX_ALIASES = 16;

  private final Map<String, Long> anchors = new LinkedHashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Map<Long, String> references = new LinkedHashMap<>();
  private final Map<Long, Integer> referenceLines = new HashMap<>();

  void readAnchors(Cursor cursor, Lexer lexer, ValueParser values) {
    while (!lexer.acceptKeyword("ENDSEC")) {
      if (lexer.next() != '<') {
        throw lexer.unexpected("an anchor such as <name>=#1; or ENDSEC");
      }
      String name = values.strings.address();
      if (anchors.containsKey(name) || aliases.containsKey(name)) {
        throw cursor.error("the anchor <" + Excerpts.shortened(name) + "> is defined twice");
      }
      lexer.expect('=', "after the anchor's name");
      if (lexer.next() == '<') {
        aliases.put(name, values.strings.address());
      } else if (values.value() instanceof Value.Reference reference) {
        anchors.put(name, reference.id());
      }
      while (lexer.accept('{')) {
        skipTag(lexer, values);
      }
      lexer.expect(';', "after the anchor");
    }
    for (String alias : aliases.keySet()) {
      Long id = anchored(alias);
      if (id != null) {
        anchors.put(alias, id);
      }
    }
  }

  private static void skipTag(Lexer lexer, ValueParser values) {
    if (!Lexer.isLetter(lexer.next())) {
      throw lexer.unexpected("a tag's name");
    }
    lexer.word();
    lexer.expect(':', "after the tag's name");
    if (lexer.next() == '<') {
      values.strings.address();
    } else {
      values.value();
    }
    lexer.expect('}', "after the tag");
  }

  void readReferences(Cursor cursor, Lexer lexer, ValueParser values) {
    while (!lexer.acceptKeyword("ENDSEC")) {
      int first = lexer.next();
      int line = cursor.line();
      if (first == '@') {
        lexer.word();
        address(lexer, values);
      } else if (first == '#') {
        long id = values.numbers.instanceNumber();
        Integer earlier = referenceLines.put(id, line);
        if (earlier != null) {
          throw DuplicateNumbers.error(cursor, id, earlier, line, 0);
        }
        references.put(id, followAliases(address(lexer, values)));
      } else {
        throw lexer.unexpected("a reference such as #1=<address>; or ENDSEC");
      }
    }
  }

  private static String address(Lexer lexer, ValueParser values) {
    lexer.expect('=', "after the reference's name");
    if (lexer.next() != '<') {
      throw lexer.unexpected("an address between '<' and '>'");
    }
    String address = values.strings.address();
    lexer.expect(';', "after the reference");
    return address;
  }

  /** The instance of this file that an address names, if any. */
  @Nullable Long anchored(String address) {
    return anchors.get(anchorName(followAliases(address)));
  }

  private String followAliases(String address) {
    String target = address;
    for (int step = 0; step < MAX_ALIASES; step++) {
      target = aliases.getOrDefault(anchorName(target), target);
    }
    return target;
  }

  private static String anchorName(String address) {
    return address.startsWith("#") ? address.substring(1) : address;
  }

  Map<String, Long> anchors() {
    return Collections.unmodifiableMap(anchors);
  }

  Map<Long, String> references() {
    return Collections.unmodifiableMap(references);
  }

  Map<Long, Integer> referenceLines() {
    return referenceLines;
  }
}
