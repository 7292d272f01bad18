package org.steplink.importer.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.testing.ProjectFiles;

class FileStructureTest {
  private static final String CLEAN = Exchange.text("#1=A(1);");

  static Stream<Arguments> harmless() {
    return Stream.of(
        arguments("\n /* banner */\n" + CLEAN + "/* end */", ""),
        arguments(CLEAN + "\u001a", ""),
        arguments(CLEAN + "SIGNATURE\nab/c+==\nENDSEC;", ""),
        arguments(CLEAN.replace("HEADER;", "HEADER;/***\n/* row **\n/"), ""),
        arguments("\ufeff" + CLEAN, "line 1: a byte-order mark"),
        arguments("Subject: part\n=======\n\n" + CLEAN, "line 1: text before"),
        arguments(CLEAN + "--\nit's a footer", "line 11: text after"),
        arguments(
            CLEAN + "TRAILER;\n#1=PERSON('x');\n#2=STAMP(#1);\nENDSEC;", "line 11: text after"),
        arguments(CLEAN + "#7=DIGITAL_SIGNATURE('ab',#8);\n#8=CERTIFICATE('');", "text after"),
        arguments(CLEAN + "#1=VENDOR_MARK('ab');", "text after"),
        arguments(CLEAN + "\0".repeat(100_000), "NUL"),
        arguments(
            CLEAN.replace("A(1);", "A(1);;;"), "line 8: an extra ';' was skipped (and 1 more)"),
        arguments(CLEAN.replace("=", "\u00a0="), "non-breaking space"),
        arguments(CLEAN.replace("END-ISO-10303-21;", "END-ISO-10303-21"), "the last ';'"),
        arguments(CLEAN.replace("ENDSEC;\nDATA", "DATA"), "the header's ENDSEC;"),
        arguments(CLEAN.replaceAll("FILE_SCHEMA.*", ""), "FILE_SCHEMA is missing"));
  }

  @ParameterizedTest(name = "{index} {1}")
  @MethodSource("harmless")
  void readsPastWhatIsHarmless(String text, String warning) {
    StepFile file = Part21Reader.parse(text, "test.stp");
    assertEquals(List.of("#1=A(1);"), Exchange.written(file));
    Exchange.assertWarning(warning, file);
  }

  @Test
  void readsTheHeader() {
    assertEquals(
        new Header(
            List.of("test"),
            "2;1",
            "name",
            "2024-01-01T00:00:00",
            List.of("author"),
            List.of("firm"),
            "writer",
            "system",
            "",
            List.of("AUTOMOTIVE_DESIGN")),
        Exchange.parse("").header());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n"})
  void countsLinesThroughCommentsAndStrings(String lineEnd) {
    String text = Exchange.text("#1=A('a\nb');/*\n\n*/#2=\n(B()\nC());\n#3=A();");
    StepFile file = Part21Reader.parse(text.replace("\n", lineEnd), "test.stp");
    assertEquals(List.of(8, 11, 14), file.instances().stream().map(Instance::line).toList());
    assertEquals(List.of("#1=A('ab');", "#2=(B()C());", "#3=A();"), Exchange.written(file));
  }

  @Test
  void flattensScopes() {
    StepFile file =
        Exchange.parse("#1=&SCOPE #2=B(); #3=&SCOPE #4=D(); ENDSCOPE C(); ENDSCOPE /#2,#3/ A(#2);");
    assertEquals(List.of("#2=B();", "#4=D();", "#3=C();", "#1=A(#2);"), Exchange.written(file));
  }

  @Test
  void readsAnchorsWithTagsAndReferencesToValues() {
    String sections =
        "ANCHOR;<a>=#1{by:'x'}{at:<u>};<n>=(1,2);<b>=<#a>;<c>=<c>;ENDSEC;"
            + "REFERENCE;#2=<other.stp#face>;@3=<other.stp#size>;ENDSEC;DATA;";
    StepFile file = Part21Reader.parse(CLEAN.replace("DATA;", sections), "test.stp");
    assertEquals(Map.of("a", 1L, "b", 1L), file.anchors());
    assertEquals(Map.of(2L, "other.stp#face"), file.externalReferences());
    Exchange.assertWarning("", file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", "  ", "\t", " \t", "\f", "\n", "\t\r\n", "/*'*/", "\t/**/", "\\N\\"})
  void whatSeparatesTokensNeverJoinsStrings(String gap) {
    String anchors = "ANCHOR;<a>=#1{x:'p'_}_;<b>=#1{y:'q'_};<c>='s'_{z:'r'};<d>='t'_;ENDSEC;DATA;";
    String data = "#1=A('a'_,_'b'_,_(_'c'_)_,_T(_'d'_)_,_'e'_)_;#2=A(_'f');";

    StepFile file =
        Part21Reader.parse(
            Exchange.text(data.replace("_", gap)).replace("DATA;", anchors.replace("_", gap)), "t");

    assertEquals(List.of("#1=A('a','b',('c'),T('d'),'e');", "#2=A('f');"), Exchange.written(file));
    assertEquals(Map.of("a", 1L, "b", 1L), file.anchors());
    Exchange.assertWarning("", file);
  }

  @Test
  void expandsShortNamesOfEntitiesOnly() {
    assertEquals(
        List.of("#1=CARTESIAN_POINT(.CRTPNT.);", "#2=(LENGTH_UNIT()NAMED_UNIT(*));", "#3=PLANE();"),
        Exchange.written(Exchange.parse("#1=CRTPNT(.CRTPNT.);#2=(LNGUNT()nmdunt(*));#3=PLANE();")));
  }

  @Test
  void theTableOfShortNamesIsCurrentAndEveryRowIsFound() throws IOException {
    Path table =
        ProjectFiles.root()
            .resolve("importer/src/main/resources/org/steplink/importer/part21/short-names.txt");
    List<String> rows = Files.readAllLines(table);
    for (String row : rows) {
      String[] names = row.split("=", 2);
      assertEquals(names[1], ShortNames.expand(names[0]));
    }
    assertEquals(ShortNameTable.generate(ProjectFiles.shared("schemas")).lines().toList(), rows);
  }
}
