package org.steplink.importer.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.testing.ProjectFiles;

class SyntaxCorpusTest {
  private static final String IFC = "peers/step-file-parser/";
  private static final Pattern INSTANCE_START = Pattern.compile("(?m)^\\s*#\\d+\\s*=");

  @Test
  void instanceCountsAgreeWithTheReference() {
    List<List<String>> rows = ProjectFiles.expected("files.tsv");
    assertEquals(70, rows.size());
    for (List<String> row : rows) {
      StepFile file = Part21Reader.read(ProjectFiles.corpus(row.get(0)), ReadOptions.DEFAULTS);
      assertEquals(Integer.parseInt(row.get(1)), file.instances().size(), row.get(0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          comment_before_magic.stp | ''
          comments_inside_instances_edm.stp | ''
          control_directives_occt.stp | apostrophe+backslash
          dollar_as_name_aerospatiale.stp | ''
          gbk_solidworks_small.step | GB18030 is a guess
          lone_backslash_breplib.stp | backslash
          lowercase_end_token.stp | ''
          multi_data_sections_lksoft.step | ''
          multi_schema_ug.stp | ''
          nul_bytes_catia.stp | NUL
          signature_section.stp | ''
          utf8_header_freecad.stp | ''
          wrapped_string_inventor.stp | ''
          peers/cadmpeg/ap242_ed3_sections.p21 | ''
          peers/cadmpeg/ce02_composition_root.p21 | ''
          peers/cadmpeg/el01_edition3_utf8.p21 | ''
          peers/cadmpeg/ud01_user_defined_entity.p21 | ''
          peers/ruststep/00000050_80d90bfdd2e74e709956122a_step_000.step | ''
          peers/step-file-parser/extended_mvd.ifc | ''
          peers/step-file-parser/fail_double_semi.ifc | extra
          peers/step-file-parser/fail_invalid_0.ifc | #0
          peers/step-file-parser/fail_invalid_header_entity.ifc | FILE_INFO
          peers/step-file-parser/fail_multiple_wrong_header_fields.ifc | should have 2 fields
          peers/step-file-parser/fail_no_header.ifc | HEADER; is missing
          peers/step-file-parser/fail_reverse_string.ifc | backslash
          peers/step-file-parser/fail_too_many_header_entity_fields.ifc | should have 7 fields
          peers/step-file-parser/fail_utf8_with_bom.ifc | byte-order mark
          peers/step-file-parser/fail_utf_encoding.ifc | backslash
          peers/step-file-parser/pass_1.ifc | ''
          peers/step-file-parser/pass_double_reverse.ifc | ''
          peers/step-file-parser/pass_page_encoding.ifc | ''
          peers/step-file-parser/pass_reverse_comment.ifc | ''
          peers/step-file-parser/passing_header.ifc | ''
          peers/stepcode/comments.p21 | ''
          peers/stepcode/missing_and_required.p21 | ''
          peers/stepcode/testfile.step | #0
          """)
  void readsEveryInstanceWithTheRightWarnings(String name, String warnings) throws IOException {
    StepFile file = read(name);
    String text = Files.readString(path(name), StandardCharsets.ISO_8859_1);
    assertEquals(
        INSTANCE_START.matcher(text).results().count(),
        file.instances().size() + file.externalReferences().size());
    List<String> expected = warnings.isEmpty() ? List.of() : List.of(warnings.split("\\+", -1));
    assertEquals(expected.size(), file.warnings().size(), file.warnings()::toString);
    expected.forEach(warning -> Exchange.assertContains(warning, file.warnings()));
  }

  @ParameterizedTest
  @CsvSource({
    "git_conflict_markers.stp, 1, merge-conflict markers",
    "shiftjis_sxf_D0LS004Z.sfc, 16, SXF .sfc",
    IFC + "fail_double_comma.ifc, 8, expected a value",
    IFC + "fail_duplicate_id.ifc, 27, #19 is already defined on line 26",
    IFC + "fail_multiple_duplicate_ids.ifc, 25, #18 is already defined on line 24 (and 1 more)"
  })
  void refusesWithLineAndCause(String name, int line, String cause) {
    Path path = path(name);
    SyntaxException fault =
        assertThrows(SyntaxException.class, () -> Part21Reader.read(path, ReadOptions.DEFAULTS));
    assertEquals(path.toString(), fault.file());
    assertEquals(line, fault.line());
    Exchange.assertContains(cause, fault.reason());
  }

  @Test
  void decodesControlDirectives() {
    StepFile file = read("control_directives_occt.stp");
    Map.of(
            7, "AaBbCcÄäÖöÜüß*,.-;:_",
            699, "Expression: αβ\\γ*π",
            1043, Character.toString(0x1f7ca),
            1731, "Ärger",
            2419, "Њет",
            2763, "see § 4.1",
            3107, "line one\nline two",
            3795, "Expression: α*β÷γ",
            4139, "TЕCТ")
        .forEach((id, name) -> assertEquals(name, Exchange.string(file, id, 0)));
    Exchange.assertContains("AÄaBbCcÄ'hôä", Exchange.string(file, 4483, 1));
  }

  @Test
  void decodesRawAndIrregularStrings() {
    StepFile gbk = read("gbk_solidworks_small.step");
    assertEquals(List.of("个人用户"), gbk.header().authors());
    assertEquals("未知", Exchange.string(gbk, 11, 0));
    assertEquals("Pé", Exchange.string(read("peers/cadmpeg/el01_edition3_utf8.p21"), 1, 0));
    Exchange.assertContains("/Schließblech.step", read("utf8_header_freecad.stp").header().name());
    Exchange.assertContains(
        "\\\\tsclient\\D\\Toy", read("lone_backslash_breplib.stp").header().name());
    StepFile wrapped = read("wrapped_string_inventor.stp");
    Exchange.assertContains("\\Dart\\Bauteil1.stp", wrapped.header().name());
    assertEquals("Volumenkörper1", Exchange.string(wrapped, 14, 0));
    assertEquals("abc§def", Exchange.string(read(IFC + "pass_page_encoding.ifc"), 1, 2));
    assertEquals("C:\\path", Exchange.string(read(IFC + "pass_double_reverse.ifc"), 1, 2));
    assertEquals("C:\\path", Exchange.string(read(IFC + "fail_reverse_string.ifc"), 1, 2));
  }

  @Test
  void readsSectionsOfEveryEdition() {
    assertEquals(
        List.of("CONFIG_CONTROL_DESIGN", "SHAPE_APPEARANCE_LAYER_MIM"),
        read("multi_schema_ug.stp").header().schemas());
    StepFile sections = read("peers/cadmpeg/ap242_ed3_sections.p21");
    assertEquals(Map.of("root", 1L, "alias", 1L), sections.anchors());
    assertEquals(List.of(new Value.Reference(1)), Exchange.values(sections, 2));
    assertEquals(
        Map.of(10L, "parts/ce02_composition_subsidiary.p21#remote_point"),
        read("peers/cadmpeg/ce02_composition_root.p21").externalReferences());
    EntityRecord vendor =
        read("peers/cadmpeg/ud01_user_defined_entity.p21").instances().get(1).records().get(0);
    assertEquals("!vendor_entity", vendor.name());
    assertEquals("!VENDOR_TYPE((#1))", Part21Writer.format(vendor.values().get(2)));
    assertEquals(
        Value.Omitted.UNSET,
        Exchange.values(read("peers/stepcode/missing_and_required.p21"), 56).get(0));
    assertEquals(
        Exchange.written(
            Part21Reader.read(
                ProjectFiles.corpus("pmi/catia_v5_graphic_pmi.stp"), ReadOptions.DEFAULTS)),
        Exchange.written(read("signature_section.stp")));
  }

  private static Path path(String name) {
    return ProjectFiles.corpus("syntax/" + name);
  }

  private static StepFile read(String name) {
    return Part21Reader.read(path(name), ReadOptions.DEFAULTS);
  }
}
