package org.steplink.analyser.pmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.testing.LooseGeometry.DEGREE;
import static org.steplink.analyser.testing.LooseGeometry.INCH;
import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;
import static org.steplink.analyser.testing.LooseGeometry.RADIAN;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;

class SubjectFactsTest {
  private final LooseGeometry part = new LooseGeometry();
  private final long aspect = part.aspect();
  private final Map<Long, String> captions = new LinkedHashMap<>();

  @Test
  void dimensions() {
    captions.put(part.limit(part.diameter(35), -0.2, 0), "⌀35 +0/-0.2");
    captions.put(part.limit(part.diameter(35), 0.1, -0.1), "⌀35 ±0.1");
    captions.put(part.size("radius", aspect, 0.750000000002999, INCH), "R0.75");
    captions.put(part.size("spherical diameter", aspect, 8, MILLIMETRE), "S⌀8");
    captions.put(size("diameter", mm("upper limit", 35.2), mm("lower limit", 34.8)), "⌀34.8–35.2");
    captions.put(size("radius", mm("upper limit", 2)), "R2 max");
    captions.put(size("thickness", mm("", 5), note("theoretical")), "[5]");
    captions.put(size("thickness", note("auxiliary"), mm("", 5), note("square")), "(□5)");
    long fitted = part.diameter(20);
    part.add(
        "PLUS_MINUS_TOLERANCE(#%d,#%d)", part.add("LIMITS_AND_FITS('H','hole','7','')"), fitted);
    captions.put(fitted, "⌀20 H7");
    long angle = part.add("ANGULAR_SIZE(#%d,'angle',.EQUAL.)", aspect);
    long range =
        part.add(
            "TOLERANCE_VALUE(#%d,#%d)",
            part.measure("", -0.5, DEGREE), part.measure("", 0.5, DEGREE));
    part.add("PLUS_MINUS_TOLERANCE(#%d,#%d)", range, angle);
    captions.put(part.state(angle, part.measure("", Math.PI / 3, RADIAN)), "60° ±0.5°");
    captions.put(part.add("DIMENSIONAL_SIZE($,'diameter')"), "diameter (no value)");
    verify();
  }

  @Test
  void tolerancesAndDatums() {
    long a = part.add("DATUM('','',#6,.F.,'A')");
    long b = part.add("DATUM('','',#6,.F.,'B')");
    captions.put(a, "datum A");
    String reference = "DATUM_REFERENCE_%s('','',#6,.F.,%s,%s)";
    long common =
        part.add(
            reference,
            "COMPARTMENT",
            "COMMON_DATUM_LIST((#%d,#%d))"
                .formatted(
                    part.add(reference, "ELEMENT", "#" + a, "$"),
                    part.add(reference, "ELEMENT", "#" + b, "$")),
            "$");
    long least =
        part.add(
            reference,
            "COMPARTMENT",
            "#" + b,
            "(SIMPLE_DATUM_REFERENCE_MODIFIER(.LEAST_MATERIAL_REQUIREMENT.))");
    long position =
        frame(
            "#" + part.add("DATUM_SYSTEM('','',#6,.F.,(#%d,#%d))", common, least),
            "GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.MAXIMUM_MATERIAL_REQUIREMENT.))");
    part.add(
        "TOLERANCE_ZONE('','',#6,.F.,(#%d),#%d)",
        position, part.add("TOLERANCE_ZONE_FORM('within a cylinder')"));
    captions.put(position, "position ⌀0.75 Ⓜ | A-B | B Ⓛ");
    String older =
        "#%d,#%d"
            .formatted(
                part.add("DATUM_REFERENCE(2,#%d)", a), part.add("DATUM_REFERENCE(1,#%d)", b));
    captions.put(
        frame(older, "MODIFIED_GEOMETRIC_TOLERANCE(.MAXIMUM_MATERIAL_CONDITION.)"),
        "position 0.75 Ⓜ | B | A");
    captions.put(part.add("FLATNESS_TOLERANCE(1,$,#99,$)"), "flatness");
    verify();
  }

  @Test
  void annotations() {
    long literal = part.add("TEXT_LITERAL('','BREAK  EDGES',$,'',.RIGHT.,$)");
    // It also holds itself.
    long text = part.add("COMPOSITE_TEXT('',(#%d,#%d))", literal, literal + 1);
    long occurrence = part.add("ANNOTATION_TEXT_OCCURRENCE('',(),#%d)", text);
    captions.put(part.add("DRAUGHTING_CALLOUT('Note.1',(#%d))", occurrence), "BREAK EDGES");
    captions.put(part.add("DRAUGHTING_CALLOUT('Note.2',())"), "Note.2");
    long strokes = part.add("DRAUGHTING_CALLOUT('Linear Size.3',())");
    part.add("DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#%d,#17,#%d)", part.diameter(5), strokes);
    captions.put(strokes, "⌀5");
    verify();
  }

  @Test
  void captionsShowWhatQualifiesASubject() {
    ModelGraph model = TracedModels.ofText(SampleText.of("modifiers.stp").text());

    assertThat(model.subjects().stream().map(subject -> SubjectFacts.of(subject).caption()))
        .contains(
            "datum target C1 ⌀8",
            "datum target C2 12×6",
            "surface profile 0.5 Ⓤ0.1, all around",
            "line profile 0.7, between",
            "surface profile 1.5 | A, all over",
            "position ⌀0.1 Ⓜ Ⓟ15 max 0.3 | A | B Ⓜ [circular or cylindrical 12.2], projection offset 2",
            "position 0.6 | A",
            "position 0.15 | A, composite row 2",
            "flatness 0.04/25×10 Ⓕ",
            "circular runout 0.05 | A, runout angle 30°",
            "straightness 0.02, zone orientation parallel to A",
            "⌀8.000 ±0.050 ⟨CF⟩ Ⓔ",
            "⌀9.98–10.03",
            "20 mm",
            "⌀5 +0.1/-0 ↧14",
            "⌀6.6 THRU ⌴⌀11 ↧6.4 ±0.2",
            "surface texture Ra 1.6 µm; manufacturing method ground");
  }

  private long frame(String datums, String modifier) {
    return part.add(
        "(GEOMETRIC_TOLERANCE('','',#%d,#%d)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((%s))%s"
            + "POSITION_TOLERANCE())",
        mm("", 0.75), aspect, datums, modifier);
  }

  private long size(String name, long... statement) {
    return part.state(part.add("DIMENSIONAL_SIZE(#%d,'%s')", aspect, name), statement);
  }

  private long mm(String name, double value) {
    return part.measure(name, value, MILLIMETRE);
  }

  private long note(String text) {
    return part.add("DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','%s')", text);
  }

  private void verify() {
    ModelGraph model = TracedModels.ofText(part.text());
    assertThat(
            captions.keySet().stream()
                .map(id -> SubjectFacts.of(TracedModels.subject(model, id)).caption()))
        .containsExactlyElementsOf(captions.values());
  }
}
