package org.steplink.analyser.report.html;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.CompositeFrame;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** Shows a subject as a drawing has it: a frame, a datum symbol, or a value with its limits. */
final class DrawnSubject {
  private static final double ROW = 20;
  private static final double PADDING = 4;
  private static final double STACKED_ROW = 11;
  private static final double ALL_AROUND_WIDTH = 17;
  private static final double TARGET = 30;
  private static final int MOST_TARGETS = 6;
  // Longer words would shrink a drawing until it could not be read.
  private static final int LONGEST_DRAWN = 120;
  private static final String ALL_AROUND = "all around";
  private static final String TARGET_LABEL = "target ";
  private static final String AMOUNT = "\\d[\\d.]*(?:°| [cmnµ]m\\b)?";
  private static final Pattern LIMITS =
      Pattern.compile("([+-]%1$s)/([+-]%1$s)|(-?%1$s)–(-?%1$s)".formatted(AMOUNT));

  private final SvgPen pen = new SvgPen();
  private final Entity subject;
  private final SubjectFacts facts;

  private DrawnSubject(Entity subject) {
    this.subject = subject;
    this.facts = SubjectFacts.of(subject);
  }

  /** Writes the caption as it is where there is nothing to draw. */
  static void write(Html html, Entity subject, String caption) {
    DrawnSubject drawn = new DrawnSubject(subject);
    if (drawn.facts.caption().length() > LONGEST_DRAWN || !drawn.draw(html, caption)) {
      html.element("b", "", caption);
    }
  }

  private boolean draw(Html html, String caption) {
    boolean drawn =
        switch (facts.kind()) {
          case DIMENSION -> dimension(caption);
          case TOLERANCE -> tolerance();
          case DATUM -> datum();
          case ANNOTATION -> letteredFrame();
        };
    if (drawn) {
      pen.finish(html, words(caption));
      String beside = facts.kind() == SubjectKind.TOLERANCE ? besideTheFrame() : "";
      if (!beside.isEmpty()) {
        html.element("small", "", beside);
      }
    }
    return drawn;
  }

  private String words(String caption) {
    if (isBasic(caption)) {
      return "basic " + Sign.spelled(caption.replaceAll("[\\[\\]]", ""));
    }
    return Sign.spelled(caption.replace(" |", ","));
  }

  private boolean isBasic(String caption) {
    return facts.kind() == SubjectKind.DIMENSION
        && caption.startsWith("[")
        && caption.contains("]");
  }

  private boolean dimension(String caption) {
    if (facts.value() == null) {
      return false;
    }
    double middle = LIMITS.matcher(caption).find() ? STACKED_ROW + 1 : ROW / 2;
    if (isBasic(caption)) {
      int end = caption.indexOf(']');
      double width = withLimits(caption.substring(1, end), PADDING, middle) + PADDING;
      pen.box(0, 0, width, 2 * middle);
      withLimits(caption.substring(end + 1), width, middle);
    } else {
      withLimits(caption, 0, middle);
    }
    return true;
  }

  /** Writes a value, and stacks each pair of limits with the upper one on top. */
  private double withLimits(String text, double start, double middle) {
    double x = start;
    int from = 0;
    for (Matcher pair = LIMITS.matcher(text); pair.find(); from = pair.end()) {
      x = pen.write(text.substring(from, pair.start()), x, middle, SvgPen.FULL_SIZE);
      boolean deviations = pair.group(1) != null;
      String upper = pair.group(deviations ? 1 : 4).replace('-', '−');
      String lower = pair.group(deviations ? 2 : 3).replace('-', '−');
      x =
          Math.max(
              pen.write(upper, x, middle - STACKED_ROW / 2, SvgPen.SMALL_SIZE),
              pen.write(lower, x, middle + STACKED_ROW / 2, SvgPen.SMALL_SIZE));
    }
    return pen.write(text.substring(from), x, middle, SvgPen.FULL_SIZE);
  }

  /** The rows of a composite frame share its symbol. Those of the other tolerances are faint. */
  private boolean tolerance() {
    Optional<Sign> symbol = Sign.ofCharacteristic(facts.type());
    if (symbol.isEmpty()) {
      return false;
    }
    List<Entity> rows =
        CompositeFrame.rows(subject).stream()
            .filter(row -> !row.text("linkKind").isEmpty())
            .filter(row -> SubjectFacts.of(row).type().equals(facts.type()))
            .toList();
    double left = 0;
    if (facts.clauses().stream().anyMatch(clause -> clause.label().equals(ALL_AROUND))) {
      pen.path("", "M17 10H7l-7 9M3 10a4 4 0 1 0 8 0a4 4 0 1 0-8 0");
      left = ALL_AROUND_WIDTH;
    }
    double x = cell(symbol.get().text(), left, 0, ROW * rows.size());
    for (Entity other : rows) {
      if (!other.equals(subject)) {
        pen.within("other", () -> segment(SubjectFacts.of(other), x, ROW * rows.indexOf(other)));
      }
    }
    segment(facts, x, ROW * rows.indexOf(subject));
    return true;
  }

  private void segment(SubjectFacts row, double start, double top) {
    double x = cell(row.tolerance().text(), start, top, ROW);
    for (String datum : row.datums()) {
      x = cell(datum, x, top, ROW);
    }
  }

  private String besideTheFrame() {
    return facts.clauses().stream()
        .filter(clause -> clause.topic() == Clause.Topic.TOLERANCE)
        .map(Clause::text)
        .collect(Collectors.joining(", "));
  }

  /** A callout whose own text is a frame's, cell by cell. */
  private boolean letteredFrame() {
    List<String> cells = List.of(facts.text().split(" \\| ", -1));
    if (cells.size() < 2 || Sign.written(cells.get(0)).filter(Sign::isCharacteristic).isEmpty()) {
      return false;
    }
    double x = 0;
    for (String text : cells) {
      x = cell(text, x, 0, ROW);
    }
    return true;
  }

  private boolean datum() {
    String letter = String.join("", facts.datums());
    if (letter.isEmpty()) {
      return false;
    }
    List<Clause> targets =
        facts.clauses().stream()
            .filter(clause -> clause.label().startsWith(TARGET_LABEL))
            .limit(MOST_TARGETS)
            .toList();
    double top = targets.isEmpty() ? 0 : (TARGET - ROW) / 2;
    pen.path("solid", "M0 %sv12l9-6zm9 6h7".formatted(SvgPen.number(top + PADDING)));
    double x = cell(letter, 16, top, ROW);
    for (Clause target : targets) {
      x = target(letter + target.label().substring(TARGET_LABEL.length()), target, x + PADDING);
    }
    return true;
  }

  /** A halved circle: the size of its area above, and its name below. */
  private double target(String name, Clause target, double x) {
    pen.path("", "M%s 15a15 15 0 1 0 30 0a15 15 0 1 0-30 0h30".formatted(SvgPen.number(x)));
    pen.reach(x + TARGET, TARGET);
    String size = target.phrase().text().replaceAll("[a-z ]", "");
    if (SvgPen.width(size, SvgPen.SMALL_SIZE) < TARGET - 2 * PADDING) {
      centred(size, x + TARGET / 2, 8.5, SvgPen.SMALL_SIZE);
    }
    centred(name, x + TARGET / 2, 21.5, SvgPen.SMALL_SIZE);
    return x + TARGET;
  }

  private double cell(String text, double x, double top, double height) {
    double width = Math.max(ROW, Math.ceil(SvgPen.width(text, SvgPen.FULL_SIZE) + 2 * PADDING));
    pen.box(x, top, width, height);
    centred(text, x + width / 2, top + height / 2, SvgPen.FULL_SIZE);
    return x + width;
  }

  private void centred(String text, double x, double y, double size) {
    pen.write(text, x - SvgPen.width(text, size) / 2, y, size);
  }
}
