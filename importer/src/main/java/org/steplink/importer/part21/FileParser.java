package org.steplink.importer.part21;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses the sections of one exchange file, and their instances. */
final class FileParser {
  private static final String LAST_TOKEN = "END-ISO-10303-21";

  private final Cursor cursor;
  private final Warnings warnings;
  private final Optional<Charset> encoding;
  private final Lexer lexer;
  private final ValueParser values;
  private final RawStrings rawStrings = new RawStrings();
  private final Links links = new Links();
  private final PackedInstances instances;

  FileParser(Cursor cursor, Warnings warnings, Optional<Charset> encoding) {
    this.cursor = cursor;
    this.warnings = warnings;
    this.encoding = encoding;
    this.lexer = new Lexer(cursor, warnings);
    this.values = new ValueParser(cursor, lexer, warnings, rawStrings, links);
    this.instances = new PackedInstances(values.tape);
  }

  StepFile file() {
    Envelope envelope = new Envelope(cursor, lexer, warnings);
    envelope.open();
    HeaderFields fields = header();
    sections(envelope);
    envelope.close(instances);
    DuplicateNumbers.check(instances, links.referenceLines(), cursor);
    decodeRawStrings();
    return new StepFile(
        fields.toHeader(), instances, links.anchors(), links.references(), warnings.sentences());
  }

  /** Parses input that holds one parameter and nothing else. */
  Value soleValue() {
    Value value = values.value();
    if (lexer.next() != Cursor.END) {
      throw cursor.error("expected nothing after the value");
    }
    decodeRawStrings();
    return rawStrings.restore(value);
  }

  private void decodeRawStrings() {
    if (!rawStrings.isEmpty()) {
      rawStrings.decode(encoding, cursor, warnings);
      values.tape.replaceObjects(rawStrings::restore);
    }
  }

  private HeaderFields header() {
    HeaderFields fields = new HeaderFields(warnings);
    lexer.skipExtraSemicolons();
    if (lexer.acceptKeyword("HEADER")) {
      endStatement("after HEADER");
    } else {
      warnings.add(Irregularity.MISSING_KEYWORD, cursor.line(), "HEADER;");
    }
    while (!lexer.acceptKeyword("ENDSEC")) {
      int line = cursor.line();
      if (cursor.startsWith("DATA;")) {
        warnings.add(Irregularity.MISSING_KEYWORD, line, "the header's ENDSEC;");
        fields.warnOfMissing(line);
        return fields;
      }
      fields.add(values.record("a header entity or ENDSEC"), line);
      endStatement("after the header entity");
    }
    fields.warnOfMissing(cursor.line());
    endStatement("after ENDSEC");
    return fields;
  }

  private void sections(Envelope envelope) {
    boolean hasData = false;
    while (!lexer.acceptKeyword(LAST_TOKEN)) {
      if (lexer.acceptKeyword("DATA")) {
        hasData = true;
        if (lexer.next() == '(') {
          values.value(); // The section's name and schema: all sections make one population.
        }
        endStatement("after DATA");
        instancesUntil("ENDSEC", 0);
      } else if (lexer.acceptKeyword("ANCHOR")) {
        endStatement("after ANCHOR");
        links.readAnchors(cursor, lexer, values);
      } else if (lexer.acceptKeyword("REFERENCE")) {
        endStatement("after REFERENCE");
        links.readReferences(cursor, lexer, values);
      } else if (lexer.acceptKeyword("SIGNATURE")) {
        envelope.skipSignature();
        continue;
      } else {
        throw lexer.unexpected(hasData ? "DATA or " + LAST_TOKEN : "DATA");
      }
      endStatement("after ENDSEC");
    }
    if (!hasData && links.anchors().isEmpty() && links.references().isEmpty()) {
      warnings.add(Irregularity.MISSING_KEYWORD, cursor.line(), "the DATA section");
    }
  }

  private void instancesUntil(String keyword, int depth) {
    while (lexer.next() == '#') {
      instance(depth);
    }
    if (!lexer.acceptKeyword(keyword)) {
      throw lexer.unexpected("an instance such as #1=NAME(...); or " + keyword);
    }
  }

  private void instance(int depth) {
    int line = cursor.line();
    long id = values.numbers.instanceNumber();
    if (id == 0) {
      warnings.add(Irregularity.INSTANCE_ZERO, line);
    }
    lexer.expect('=', "after the instance number");
    if (lexer.next() == '&') {
      scope(depth);
    }
    boolean complex = lexer.accept('(');
    List<EntityRecord> records =
        complex ? complexRecords() : List.of(values.record("an entity's name"));
    endStatement("after the instance");
    instances.append(new Instance(id, line, complex, records));
  }

  private List<EntityRecord> complexRecords() {
    List<EntityRecord> records = new ArrayList<>();
    records.add(values.record("an entity's name"));
    while (!lexer.accept(')')) {
      records.add(values.record("an entity's name or ')'"));
    }
    return List.copyOf(records);
  }

  /** Edition 1 lets an instance enclose others. Numbers are unique in the file all the same. */
  private void scope(int depth) {
    if (depth >= Limits.NESTING) {
      throw cursor.error("scopes are nested deeper than the limit of " + Limits.NESTING);
    }
    if (!lexer.acceptKeyword("&SCOPE")) {
      throw lexer.unexpected("an entity's name");
    }
    instancesUntil("ENDSCOPE", depth + 1);
    if (lexer.accept('/')) {
      do {
        if (lexer.next() != '#') {
          throw lexer.unexpected("the number of an exported instance");
        }
        values.numbers.instanceNumber();
      } while (lexer.accept(','));
      lexer.expect('/', "after the exported instances");
    }
  }

  private void endStatement(String where) {
    lexer.expect(';', where);
    lexer.skipExtraSemicolons();
  }
}
