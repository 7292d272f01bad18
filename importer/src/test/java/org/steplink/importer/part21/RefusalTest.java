package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest {
  private static final String CLEAN = Exchange.text("#1=A(1);");

  static Stream<Arguments> wrongFiles() {
    return Stream.of(
        arguments("", 1, "empty"),
        arguments("\ufeff \r\n", 1, "empty"),
        arguments("\0".repeat(5000), 1, "nothing but NUL"),
        arguments(
            "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n", 1, "Git LFS"),
        arguments("<?xml version='1.0'?>\n<iso_10303_28 version='2.0'/>", 1, "STEP XML"),
        arguments("<n0:Uos xmlns:n0='urn:x'/>", 1, "STEP XML"),
        arguments("\n<!DOCTYPE html><pre>" + CLEAN, 2, "web page"),
        arguments("<svg/>", 1, "this is XML"),
        arguments("%PDF-1.7", 1, "PDF"),
        arguments(" ".repeat(72) + "S      1\n", 1, "IGES"),
        arguments("hello", 1, "not a STEP file"),
        arguments(CLEAN.substring(60), 1, "not a STEP file"),
        arguments("<<<<<<< ours\n" + CLEAN, 1, "merge-conflict"),
        arguments(CLEAN + "=======\n>>>>>>> theirs\n", 12, "merge-conflict"),
        arguments(CLEAN + CLEAN, 11, "a second STEP file"),
        arguments(CLEAN + "DATA;\n#2=SHAPE_ASPECT();", 12, "an instance follows"),
        arguments(
            Exchange.text("#1=A((#2));") + "#2=SIGNATURE_BLOCK();", 11, "an instance follows"),
        arguments(CLEAN + "#2=B();", 11, "an instance follows"),
        arguments(CLEAN.replace("DATA;", "REFERENCE;#1=<a>;ENDSEC;DATA;"), 8, "duplicate"),
        arguments(CLEAN.replace("DATA;", "ANCHOR;<a>=#1;<a>=#2;ENDSEC;DATA;"), 7, "twice"));
  }

  static Stream<Arguments> wrongData() {
    return Stream.of(
            arguments("#1=A();\n#2=A();\n#01=B();", 10, "#1 is already defined on line 8"),
            arguments("#1=A();\n<<<<<<< ours\n#2=A();", 9, "merge-conflict"),
            arguments("#1=A(1,\n<<<<<<< ours\n2);", 9, "merge-conflict"),
            arguments("#1=A('a\n<<<<<<< ours\nb');", 9, "merge-conflict"),
            arguments("#1=A();\n" + "\0".repeat(4096) + "#9=A();", 9, "damaged"),
            arguments("/*SXF\n#10 = line_feature('1')\nSXF*/", 8, "SXF .sfc"),
            arguments("#1=A(1)\n#2=A();", 9, "expected ';'"),
            arguments("#1=A(1,);", 8, "expected a value"),
            arguments("#1=A(1 2);", 8, "expected ',' or ')'"),
            arguments("#1=A('a' B(1),'c');", 8, "expected ',' or ')'"),
            arguments("#1=A('open);\n#2=B('b');", 9, "opens on line 8"),
            arguments("#1=A('open,'b');", 8, "expected ',' or ')'"),
            arguments("#1=A(); /* open", 8, "never closed"),
            arguments("#1=A(1.2.3);", 8, "1.2.3 is not a valid number"),
            arguments("#1=A(1.E);", 8, "not a valid number"),
            arguments("#1=A(.T);", 8, "enumeration"),
            arguments("#1=A(\"name\");", 8, "apostrophes"),
            arguments("#1=A(‘name’);", 8, "outside ASCII"),
            arguments("#1=();", 8, "entity's name"),
            arguments("#1=A(#9223372036854775808);", 8, "limit"),
            arguments("#1=A(#);", 8, "instance number"))
        .map(Arguments::get)
        .map(row -> arguments(Exchange.text((String) row[0]), row[1], row[2]));
  }

  @ParameterizedTest(name = "{index} {2}")
  @MethodSource({"wrongFiles", "wrongData"})
  void namesTheLineAndTheCause(String text, int line, String cause) {
    SyntaxException fault = refusal(text);
    Exchange.assertContains(cause, fault.reason());
    assertEquals(line, fault.line());
  }

  @Test
  void pointsAtTheCharacterAndQuotesNoControlCharacter() {
    assertEquals(
        "test.stp:8:14: expected a value but found '?', near: #1=A('é?[2J',?);",
        refusal(Exchange.text("#1=A('é\u001b[2J',?);")).getMessage());
  }

  @Test
  void countsColumnsOnALineLongerThanTheWindow() {
    SyntaxException fault = refusal(Exchange.text("#1=A(" + "1,".repeat(100_000) + "?);"));
    assertEquals(200_006, fault.column());
  }

  @Test
  void aFileCutAnywhereIsCalledTruncated() {
    String text =
        Exchange.text("#1=A('it''s',-1.5E-3,.T.,\"0F\",M(2.),(#1,$));/* c */\n#22=(B()C(*));");
    for (int length = 2; length < text.lastIndexOf(';'); length++) {
      Exchange.assertContains("truncated", refusal(text.substring(0, length)).getMessage());
      Exchange.assertContains(
          "truncated", refusal(text.substring(0, length) + "\0".repeat(2000)).getMessage());
    }
  }

  private static SyntaxException refusal(String text) {
    return assertThrows(SyntaxException.class, () -> Exchange.read(text.getBytes(UTF_8)), text);
  }
}
