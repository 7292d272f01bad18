package org.steplink.analyser.diff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.diff.geometry.ModelGeometry;
import org.steplink.analyser.diff.geometry.PartView;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.diff.match.PartAlignment;
import org.steplink.analyser.diff.match.SubjectMatcher;
import org.steplink.analyser.diff.wording.ChangeWording;
import org.steplink.analyser.diff.wording.GeometryWording;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.ValueFormat;
import org.steplink.queries.graph.ModelGraph;

/** Pairs the subjects of one part's two revisions, and says what happened to each. */
final class SubjectComparison {
  // Files claim precisions finer than the digits they write, and coarser than a real edit.
  private static final double FINEST = 2e-4;
  private static final double COARSEST = 5e-3;

  private final ModelGraph newModel;
  private final Placement motion;
  private final GeometryNumbering numbering;
  private final GeometryComparer comparer;
  private final Unit usualUnit;
  private final List<ComparedSubject> olds;
  private final List<ComparedSubject> news;
  private @Nullable List<Pair> pairs;

  /** The old part is first moved into the new one's coordinates. */
  private SubjectComparison(PartView before, PartView after, Placement motion) {
    this.motion = motion;
    newModel = after.model();
    numbering =
        new GeometryNumbering(
            precision(
                Stream.of(before, after)
                    .flatMap(view -> view.pieces().values().stream())
                    .flatMap(List::stream)));
    comparer =
        new GeometryComparer(
            new ModelGeometry(before, motion, numbering),
            new ModelGeometry(after, Placement.IDENTITY, numbering),
            numbering.precision());
    olds = subjects(before, motion);
    news = subjects(after, Placement.IDENTITY);
    usualUnit =
        Stream.concat(news.stream(), olds.stream())
            .flatMap(SubjectComparison::unit)
            .findFirst()
            .orElseGet(() -> Units.of(newModel).length());
  }

  /** In an assembly a component that moved is a change, so nothing is aligned there. */
  static SubjectComparison aligned(PartView before, PartView after) {
    SubjectComparison inPlace = new SubjectComparison(before, after, Placement.IDENTITY);
    return before.isAssembly() || after.isAssembly()
        ? inPlace
        : PartAlignment.find(inPlace.olds, inPlace.news, inPlace.comparer)
            .map(found -> new SubjectComparison(before, after, found))
            .orElse(inPlace);
  }

  /** The distance under which two places of some geometry are one. */
  static double precision(Stream<Piece> pieces) {
    return pieces
        .mapToDouble(piece -> Math.min(piece.units().precision(), COARSEST))
        .reduce(FINEST, Math::max);
  }

  private List<ComparedSubject> subjects(PartView view, Placement by) {
    boolean formatted = ValueFormat.isUsedIn(view.model());
    return view.pieces().entrySet().stream()
        .map(
            each ->
                new ComparedSubject(
                    each.getKey(),
                    view.partOf(each.getKey()),
                    each.getValue().stream().map(piece -> piece.moved(by)).toList(),
                    by,
                    formatted,
                    numbering))
        .toList();
  }

  Placement motion() {
    return motion;
  }

  List<ComparedSubject> olds() {
    return olds;
  }

  List<ComparedSubject> news() {
    return news;
  }

  List<Pair> pairs() {
    if (pairs == null) {
      pairs = SubjectMatcher.match(olds, news, comparer);
    }
    return pairs;
  }

  /** Empty if nothing changed. The finder is asked for only if a link broke. */
  Optional<Change> changed(Pair pair, Supplier<ReplacementFinder> finder) {
    Set<What> what = ChangeClassifier.of(pair, comparer.precision());
    if (what.isEmpty()) {
      return Optional.empty();
    }
    Side old = pair.old().side();
    Side now = pair.now().side();
    GeometryWording geometryWording = geometryWording(pair.now());
    boolean blurred =
        old.caption().equals(now.caption())
            && !Notation.unpadded(pair.old().facts().caption())
                .equals(Notation.unpadded(pair.now().facts().caption()));
    return Optional.of(
        new Change(
            blurred ? pair.old().exactSide() : old,
            blurred ? pair.now().exactSide() : now,
            List.copyOf(what),
            ChangeClassifier.severity(pair, what),
            new ChangeWording(geometryWording).changed(pair, what),
            pair.match(),
            what.contains(What.LINK_BROKEN)
                ? finder.get().find(pair, numbering, geometryWording)
                : List.of()));
  }

  Change removed(ComparedSubject old) {
    String sentence = new ChangeWording(geometryWording(old)).removed(old, comparer.after());
    return new Change(
        old.side(),
        null,
        List.of(What.REMOVED),
        What.REMOVED.severity(),
        sentence,
        null,
        List.of());
  }

  Change added(ComparedSubject now) {
    String sentence = new ChangeWording(geometryWording(now)).added(now);
    return new Change(
        null,
        now.side(),
        List.of(What.ADDED),
        ChangeClassifier.severityOfAdded(now.side()),
        sentence,
        null,
        List.of());
  }

  /** Geometry is told in a dimension's own unit, and else in that of the part's dimensions. */
  private GeometryWording geometryWording(ComparedSubject subject) {
    return new GeometryWording(unit(subject).findFirst().orElse(usualUnit), comparer.precision());
  }

  private static Stream<Unit> unit(ComparedSubject subject) {
    return Stream.ofNullable(subject.facts().value())
        .filter(Quantity::isLength)
        .map(Quantity::unit);
  }
}
