package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.diff.geometry.ModelGeometry;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.PairAssignment.Pair;
import org.steplink.analyser.diff.match.PartAlignment;
import org.steplink.analyser.diff.match.SubjectMatcher;
import org.steplink.analyser.diff.wording.ChangeWording;
import org.steplink.analyser.diff.wording.GeometryWording;
import org.steplink.analyser.diff.wording.ModelRemarks;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

/** Compares two revisions of a model. */
public final class Differ {
  // Files claim precisions finer than the digits they write, and coarser than a real edit.
  private static final double FINEST = 2e-4;
  private static final double COARSEST = 5e-3;
  private static final Comparator<Change> GRAVEST_FIRST =
      Comparator.comparing(Change::severity)
          .thenComparing(change -> change.follows() != null)
          .thenComparing(change -> change.what().get(0))
          .thenComparing(Change::kind)
          .thenComparing(change -> change.subject().caption())
          .thenComparingLong(change -> change.subject().id());

  private final GeometryComparer comparer;
  private final Unit usualUnit;
  private final List<ComparedSubject> olds;
  private final List<ComparedSubject> news;
  private final List<Change> changes = new ArrayList<>();
  private final List<DiffReport.Kept> kept = new ArrayList<>();
  private final Map<Entity, Change> changeOf = new HashMap<>();

  /** The old model is first moved into the new one's coordinates. */
  private Differ(ModelGraph before, ModelGraph after, Placement motion) {
    Map<Entity, List<Piece>> oldPieces = pieces(before, motion);
    Map<Entity, List<Piece>> newPieces = pieces(after, Placement.IDENTITY);
    double precision =
        Stream.concat(oldPieces.values().stream(), newPieces.values().stream())
            .flatMap(List::stream)
            .mapToDouble(piece -> Math.min(piece.units().precision(), COARSEST))
            .reduce(FINEST, Math::max);
    GeometryNumbering numbering = new GeometryNumbering(precision);
    comparer =
        new GeometryComparer(
            new ModelGeometry(before, motion, numbering),
            new ModelGeometry(after, Placement.IDENTITY, numbering),
            precision);
    olds = subjects(oldPieces, numbering);
    news = subjects(newPieces, numbering);
    usualUnit =
        Stream.concat(news.stream(), olds.stream())
            .flatMap(Differ::unit)
            .findFirst()
            .orElseGet(() -> Units.of(after).length());
  }

  /** Both models must have had their links traced. */
  public static DiffReport compare(ModelGraph before, ModelGraph after) {
    Differ inPlace = new Differ(before, after, Placement.IDENTITY);
    Optional<Placement> motion = PartAlignment.find(inPlace.olds, inPlace.news, inPlace.comparer);
    Differ differ = motion.map(found -> new Differ(before, after, found)).orElse(inPlace);
    differ.run();
    return new DiffReport(
        before.model(),
        after.model(),
        differ.changes.stream().sorted(GRAVEST_FIRST).toList(),
        differ.kept.stream().sorted(Comparator.comparingLong(each -> each.before().id())).toList(),
        ModelRemarks.on(before, after, motion.orElse(Placement.IDENTITY)));
  }

  private static Map<Entity, List<Piece>> pieces(ModelGraph model, Placement motion) {

    Map<Entity, List<Piece>> pieces = new LinkedHashMap<>();
    model
        .subjects()
        .forEach(
            subject ->
                pieces.put(
                    subject,
                    Piece.of(subject.geometry()).stream()
                        .map(piece -> piece.moved(motion))
                        .toList()));
    return pieces;
  }

  private static List<ComparedSubject> subjects(
      Map<Entity, List<Piece>> pieces, GeometryNumbering numbering) {
    return pieces.entrySet().stream()
        .map(each -> new ComparedSubject(each.getKey(), each.getValue(), numbering))
        .toList();
  }

  private void run() {
    List<Pair> pairs = SubjectMatcher.match(olds, news, comparer);
    Set<ComparedSubject> matched = new HashSet<>();
    pairs.forEach(pair -> matched.addAll(List.of(pair.old(), pair.now())));
    // Annotations come last, so that the changes of what they show are known.
    for (SubjectKind kind : SubjectKind.values()) {
      pairs.stream().filter(pair -> pair.old().kind() == kind).forEach(this::compare);
      olds.stream().filter(p -> p.kind() == kind && !matched.contains(p)).forEach(this::removed);
      news.stream().filter(p -> p.kind() == kind && !matched.contains(p)).forEach(this::added);
    }
  }

  private void compare(Pair pair) {
    Set<What> what = ChangeClassifier.of(pair, comparer.precision());
    Side old = pair.old().side();
    Side now = pair.now().side();
    if (what.isEmpty()) {
      kept.add(new DiffReport.Kept(old, now, pair.match()));
      return;
    }
    GeometryWording geometryWording = geometryWording(pair.now());
    Severity severity = what.iterator().next().severity();
    file(
        new Change(
            old,
            now,
            List.copyOf(what),
            severity == Severity.NOTE && misfits(now) ? Severity.WARNING : severity,
            new ChangeWording(geometryWording).changed(pair, what),
            pair.match(),
            what.contains(What.LINK_BROKEN)
                ? ReplacementFinder.find(
                    pair.geometryChange(), pair.now(), comparer, geometryWording)
                : List.of()),
        List.of(pair.old(), pair.now()));
  }

  private void removed(ComparedSubject old) {
    String sentence = new ChangeWording(geometryWording(old)).removed(old, comparer.after());
    Severity severity = What.REMOVED.severity();
    file(
        new Change(old.side(), null, List.of(What.REMOVED), severity, sentence, null, List.of()),
        List.of(old));
  }

  private void added(ComparedSubject now) {
    String sentence = new ChangeWording(geometryWording(now)).added(now);
    LinkStatus status = now.side().status();
    boolean faulty =
        status == LinkStatus.BROKEN || status == LinkStatus.PARTIAL || misfits(now.side());
    Severity severity = faulty ? Severity.WARNING : What.ADDED.severity();
    file(
        new Change(null, now.side(), List.of(What.ADDED), severity, sentence, null, List.of()),
        List.of(now));
  }

  private void file(Change found, List<ComparedSubject> sides) {
    List<String> identity = new ArrayList<>(found.what().stream().map(What::label).toList());
    sides.forEach(side -> identity.add(Identity.of(side.entity())));
    Change change = found.withFingerprint(Identity.digest(identity));
    List<Change> causes =
        sides.stream()
            .flatMap(subject -> subject.owners().stream())
            .map(changeOf::get)
            .filter(Objects::nonNull)
            .toList();
    changes.add(CalloutGrouping.file(change, causes));
    sides.forEach(subject -> changeOf.put(subject.entity(), change));
  }

  private static boolean misfits(Side side) {
    Measurement measurement = side.measurement();
    return measurement != null && measurement.verdict() == Verdict.MISMATCH;
  }

  /** Geometry is told in a dimension's own unit, and else in that of the model's dimensions. */
  private GeometryWording geometryWording(ComparedSubject subject) {
    return new GeometryWording(unit(subject).findFirst().orElse(usualUnit), comparer.precision());
  }

  private static Stream<Unit> unit(ComparedSubject subject) {
    return Stream.ofNullable(subject.facts().value())
        .filter(Quantity::isLength)
        .map(Quantity::unit);
  }
}
