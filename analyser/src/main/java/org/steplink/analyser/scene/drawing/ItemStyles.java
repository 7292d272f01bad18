package org.steplink.analyser.scene.drawing;

import java.util.List;
import org.steplink.queries.graph.Entity;

/** What a styled item says of its looks. Colours are left out: the page gives them a meaning. */
record ItemStyles(List<Entity> styles) {
  static final ItemStyles NONE = new ItemStyles(List.of());

  static ItemStyles of(Entity styledItem) {
    return new ItemStyles(
        styledItem.refs("styles").stream().flatMap(each -> each.refs("styles").stream()).toList());
  }

  /** A text's box_height or box_width, or 0. */
  double box(String characteristic) {
    for (Entity style : styles) {
      int place = style.texts("characteristicsType").indexOf(characteristic);
      double[] values = style.numbers("characteristics");
      if (place >= 0 && place < values.length) {
        return values[place];
      }
    }
    return 0;
  }

  boolean dashed() {
    for (Entity style : styles) {
      Entity font = style.ref("curve_font");
      if (font != null && font.is("pre_defined_curve_font")) {
        return !font.text("name").equalsIgnoreCase("continuous");
      } else if (font != null) {
        return font.refs("pattern_list").stream()
            .map(pattern -> pattern.number("invisible_segment_length"))
            .anyMatch(gap -> gap != null && gap > 0);
      }
    }
    return false;
  }

  List<Entity> fills() {
    return styles.stream().flatMap(style -> style.refs("fill_styles").stream()).toList();
  }
}
