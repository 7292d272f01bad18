package org.steplink.importer.part21;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes ISO 10303-21 text that {@link Part21Reader} reads back as the same values. */
public final class Part21Writer {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Part21Writer() {}

  public static String format(Value value) {
    StringBuilder out = new StringBuilder();
    append(out, value);
    return out.toString();
  }

  /** One line, from the instance's number to its semicolon. */
  public static String format(Instance instance) {
    StringBuilder out = new StringBuilder().append('#').append(instance.id()).append('=');
    out.append(instance.complex() ? "(" : "");
    for (EntityRecord record : instance.records()) {
      appendList(out.append(upper(record.name())), record.values());
    }
    return out.append(instance.complex() ? ");" : ";").toString();
  }

  /** Writes a whole file, one instance to a line. The writer is left open. */
  public static void write(StepFile file, Writer out) throws IOException {
    out.write("ISO-10303-21;\n");
    writeHeader(file.header(), out);
    if (!file.anchors().isEmpty()) {
      out.write("ANCHOR;\n");
      for (Map.Entry<String, Long> anchor : file.anchors().entrySet()) {
        out.write("<" + anchor.getKey() + ">=#" + anchor.getValue() + ";\n");
      }
      out.write("ENDSEC;\n");
    }
    if (!file.externalReferences().isEmpty()) {
      out.write("REFERENCE;\n");
      for (Map.Entry<Long, String> reference : file.externalReferences().entrySet()) {
        out.write("#" + reference.getKey() + "=<" + reference.getValue() + ">;\n");
      }
      out.write("ENDSEC;\n");
    }
    out.write("DATA;\n");
    for (Instance instance : file.instances()) {
      out.write(format(instance));
      out.write('\n');
    }
    out.write("ENDSEC;\nEND-ISO-10303-21;\n");
    out.flush();
  }

  private static void writeHeader(Header header, Writer out) throws IOException {
    out.write("HEADER;\n");
    writeEntity(
        out,
        "FILE_DESCRIPTION",
        texts(header.description()),
        new Value.Text(header.implementationLevel()));
    writeEntity(
        out,
        "FILE_NAME",
        new Value.Text(header.name()),
        new Value.Text(header.timeStamp()),
        texts(header.authors()),
        texts(header.organizations()),
        new Value.Text(header.preprocessor()),
        new Value.Text(header.originatingSystem()),
        new Value.Text(header.authorization()));
    writeEntity(out, "FILE_SCHEMA", texts(header.schemas()));
    out.write("ENDSEC;\n");
  }

  private static void writeEntity(Writer out, String name, Value... fields) throws IOException {
    out.write(name + format(new Value.Aggregate(List.of(fields))) + ";\n");
  }

  private static Value texts(List<String> texts) {
    return new Value.Aggregate(texts.stream().<Value>map(Value.Text::new).toList());
  }

  private static void append(StringBuilder out, Value value) {
    if (value instanceof Value.Reference reference) {
      out.append('#').append(reference.id());
    } else if (value instanceof Value.Real real) {
      out.append(real(real.value()));
    } else if (value instanceof Value.Int integer) {
      out.append(integer.value());
    } else if (value instanceof Value.Text text) {
      appendString(out, text.value());
    } else if (value instanceof Value.Aggregate aggregate) {
      appendList(out, aggregate.items());
    } else if (value instanceof Value.Enumeration item) {
      out.append('.').append(upper(item.name())).append('.');
    } else if (value instanceof Value.Typed typed) {
      appendList(out.append(upper(typed.type())), List.of(typed.value()));
    } else if (value instanceof Value.Binary binary) {
      out.append('"').append(binary.digits()).append('"');
    } else {
      out.append(value == Value.Omitted.UNSET ? '$' : '*');
    }
  }

  private static void appendList(StringBuilder out, List<Value> values) {
    out.append('(');
    for (int i = 0; i < values.size(); i++) {
      append(out.append(i > 0 ? "," : ""), values.get(i));
    }
    out.append(')');
  }

  private static String real(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("ISO 10303-21 cannot write " + value);
    }
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 1) : text.replace(".0E", ".E");
  }

  private static void appendString(StringBuilder out, String text) {
    out.append('\'');
    int openWidth = 0;
    for (int c : text.codePoints().toArray()) {
      int width = c >= ' ' && c <= '~' ? 0 : Character.isBmpCodePoint(c) ? 2 : 4;
      if (width != openWidth) {
        out.append(openWidth > 0 ? "\\X0\\" : "").append(width > 0 ? "\\X" + width + "\\" : "");
        openWidth = width;
      }
      if (width > 0) {
        out.append(HEX.toHexDigits(c, width * 2));
      } else {
        out.append(c == '\'' ? "'" : c == '\\' ? "\\" : "").append((char) c);
      }
    }
    out.append(openWidth > 0 ? "\\X0\\'" : "'");
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
