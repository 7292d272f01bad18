package org.steplink.analyser.report.html;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.wording.Words;

/**
 * The picture of a model.
 *
 * @param old the revision to lay over it, or null
 * @param tinted geometry that is marked all the time
 * @param legend what the marks mean, by their class in the style sheet
 */
record Picture(
    Scene scene,
    @Nullable Scene old,
    Collection<Long> tinted,
    List<Map.Entry<String, String>> legend,
    FaceMarks faces) {
  private static final int MOST_NAMED = 4;
  private static final String TOOLS =
      """
      <div class="tools"><select class="figures" aria-label="Sheet or model" hidden></select>\
      <select class="views" aria-label="View" hidden></select>\
      <label hidden><input type="checkbox" class="every"> All callouts</label>\
      <label hidden><input type="checkbox" class="uncontrolled"> Uncontrolled faces</label>\
      <label hidden><input type="checkbox" class="numbers" checked> Numbers</label>\
      <label><input type="checkbox" class="follow" checked> Follow selection</label></div>\
      <div class="stage"><div class="tools zoom">\
      <button type="button" class="out" aria-label="Zoom out">&minus;</button>\
      <button type="button" class="in" aria-label="Zoom in">+</button>\
      <button type="button" class="fit">Fit</button>\
      <button type="button" class="wide" aria-pressed="false">Enlarge</button></div>\
      <canvas tabindex="0" role="img" aria-label="The part or drawing. Arrow keys \
      turn it, with Shift they move it. Plus and minus zoom, and 0 fits."></canvas>\
      <p class="caption" role="status">The picture needs JavaScript.</p></div>""";

  Picture(
      Scene scene,
      @Nullable Scene old,
      Collection<Long> tinted,
      List<Map.Entry<String, String>> legend) {
    this(scene, old, tinted, legend, FaceMarks.NONE);
  }

  void write(Html html) {
    if (scene.figures().isEmpty()) {
      absent(html, "The file has nothing that can be drawn. " + notDrawn(scene, "Not drawn"));
      return;
    }
    html.open(
        "figure",
        "class",
        "panel picture",
        "data-tinted",
        SubjectTable.keys(tinted, List.of()),
        "data-suspect",
        SubjectTable.keys(faces.suspect(), List.of()),
        "data-uncontrolled",
        SubjectTable.keys(faces.uncontrolled(), List.of()));
    html.trusted(TOOLS);
    html.open("figcaption", "class", "foot");
    legend.forEach(entry -> html.element("span", "key " + entry.getKey(), entry.getValue()));
    if (!faces.suspect().isEmpty()) {
      html.element("span", "key suspect", "missing or suspect face");
    }
    if (!faces.uncontrolled().isEmpty()) {
      html.element("span", "key free", "no dimension or tolerance");
    }
    html.element("span", "hint", "");
    String missing =
        notDrawn(scene, "Not drawn") + (old == null ? "" : notDrawn(old, " Not drawn of the old"));
    html.element("span", "missing", missing);
    html.close("figcaption");
    data(html, "scene", scene);
    if (old != null) {
      data(html, "old-scene", old);
    }
    html.close("figure");
  }

  static void absent(Html html, String why) {
    html.element("p", "remark no-picture", why);
  }

  private static void data(Html html, String style, Scene scene) {
    html.open("script", "type", "application/gzip", "class", style);
    html.trusted(SceneData.pack(scene));
    html.close("script");
  }

  private static String notDrawn(Scene scene, String lead) {
    Map<String, Integer> counts = scene.notDrawn();
    if (counts.isEmpty()) {
      return "";
    }
    String named =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(entry -> Summary.number(entry.getValue()) + " " + entry.getKey())
            .collect(Collectors.joining(", "));
    long total = counts.values().stream().mapToLong(Integer::longValue).sum();
    String more = counts.size() > MOST_NAMED ? " and others" : "";
    return lead + ": " + Words.count(total, "item") + " (" + named + more + ").";
  }
}
