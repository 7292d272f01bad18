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
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.diff.geometry.ModelGeometry;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Pair;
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
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.ValueFormat;
import org.steplink.analyser.suggest.Revision;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

/** Compares two revisions of a model. */
@PublicApi
public final class Differ {
  // Files claim precisions finer than the digits they write, and coarser than a real edit.
  private static final double FINEST = 2e-4;
  private static final double COARSEST = 5e-3;
  private static final Comparator<Change> GRAVEST_FIRST =
      Comparator.comparing(Change::severity)
          .thenComparing(change -> change.follows() != null)
          .thenComparingInt(Differ::urgency)
          .thenComparing(change -> change.what().get(0))
          .thenComparing(Change::kind)
          .thenComparing(change -> change.subject().caption())
          .thenComparingLong(change -> change.subject().id());

  private final ModelGraph oldModel;
  private final ModelGraph newModel;
  private final Placement motion;
  private final GeometryNumbering numbering;
  private final GeometryComparer comparer;
  private final Unit usualUnit;
  private final List<ComparedSubject> olds;
  private final List<ComparedSubject> news;
  private final List<Change> changes = new ArrayList<>();
  private final List<DiffReport.Kept> kept = new ArrayList<>();
  private final Map<Entity, Change> changeOf = new HashMap<>();
  private final Identity identity = new Identity();

  /** The old model is first moved into the new one's coordinates. */
  private Differ(ModelGraph before, ModelGraph after, Placement motion) {
    oldModel = before;
    newModel = after;
    this.motion = motion;
    Map<Entity, List<Piece>> oldPieces = pieces(before, motion);
    Map<Entity, List<Piece>> newPieces = pieces(after, Placement.IDENTITY);
    double precision =
        Stream.concat(oldPieces.values().stream(), newPieces.values().stream())
            .flatMap(List::stream)
            .mapToDouble(piece -> Math.min(piece.units().precision(), COARSEST))
            .reduce(FINEST, Math::max);
    numbering = new GeometryNumbering(precision);
    comparer =
        new GeometryComparer(
            new ModelGeometry(before, motion, numbering),
            new ModelGeometry(after, Placement.IDENTITY, numbering),
            precision);
    olds = subjects(before, oldPieces, motion, numbering);
    news = subjects(after, newPieces, Placement.IDENTITY, numbering);
    usualUnit =
        Stream.concat(news.stream(), olds.stream())
            .flatMap(Differ::unit)
            .findFirst()
            .orElseGet(() -> Units.of(after).length());
  }

  /**
   * Compares the first input of a workspace with its second.
   *
   * @throws InputException if it has not two inputs, or one could not be read
   */
  public static DiffReport compare(Workspace both) {
    requireInputs(both, 2);
    return compare(graph(both, 0), graph(both, 1));
  }

  /**
   * Compares the one input of a workspace with that of another, such as a stored model with a file.
   *
   * @throws InputException if either has more inputs, or one could not be read
   */
  public static DiffReport compare(Workspace before, Workspace after) {
    requireInputs(before, 1);
    requireInputs(after, 1);
    return compare(graph(before, 0), graph(after, 0));
  }

  /** Both models must have had their links traced. */
  public static DiffReport compare(ModelGraph before, ModelGraph after) {
    Differ differ = aligned(before, after);
    differ.run();
    return new DiffReport(
        before.model(),
        after.model(),
        differ.changes.stream().sorted(GRAVEST_FIRST).toList(),
        differ.kept.stream().sorted(Comparator.comparingLong(each -> each.before().id())).toList(),
        ModelRemarks.on(before, after, differ.motion));
  }

  /** The earlier model as evidence for what the later one has lost. */
  public static Revision revision(ModelGraph before, ModelGraph after) {
    Differ differ = aligned(before, after);
    return differ.revision(SubjectMatcher.match(differ.olds, differ.news, differ.comparer));
  }

  private Revision revision(List<Pair> pairs) {
    return new Revision(oldModel, subject -> motion, Counterparts.of(pairs, olds, news));
  }

  private static Differ aligned(ModelGraph before, ModelGraph after) {
    Differ inPlace = new Differ(before, after, Placement.IDENTITY);
    Optional<Placement> motion = PartAlignment.find(inPlace.olds, inPlace.news, inPlace.comparer);
    return motion.map(found -> new Differ(before, after, found)).orElse(inPlace);
  }

  private static void requireInputs(Workspace workspace, int count) {
    if (workspace.inputs().size() != count) {
      throw new InputException(
          "a diff needs one old and one new model, but a workspace holds "
              + workspace.inputs().size());
    }
  }

  private static ModelGraph graph(Workspace workspace, int index) {
    Input input = workspace.inputs().get(index);
    StoredModel model = input.model();
    if (model == null) {
      throw new InputException(String.valueOf(input.error()));
    }
    return workspace.graph(model);
  }

  /** Among warnings, a wrong number spoils a part, and a missing picture of one does not. */
  private static int urgency(Change change) {
    if (change.severity() != Severity.WARNING) {
      return 0;
    }
    if (change.what().contains(What.VALUE) || change.what().contains(What.TOLERANCE)) {
      return 0;
    }
    return change.after() == null && change.kind() == SubjectKind.ANNOTATION ? 2 : 1;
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
      ModelGraph model,
      Map<Entity, List<Piece>> pieces,
      Placement motion,
      GeometryNumbering numbering) {
    boolean formatted = ValueFormat.isUsedIn(model);
    Parts parts = Parts.of(model);
    return pieces.entrySet().stream()
        .map(
            each ->
                new ComparedSubject(
                    each.getKey(),
                    parts.nameOf(each.getKey()),
                    each.getValue(),
                    motion,
                    formatted,
                    numbering))
        .toList();
  }

  private void run() {
    List<Pair> pairs = SubjectMatcher.match(olds, news, comparer);
    ReplacementFinder finder = new ReplacementFinder(newModel, () -> revision(pairs), numbering);
    Set<ComparedSubject> matched = new HashSet<>();
    pairs.forEach(pair -> matched.addAll(List.of(pair.old(), pair.now())));
    // Annotations come last, so that the changes of what they show are known.
    for (SubjectKind kind : SubjectKind.values()) {
      pairs.stream()
          .filter(pair -> pair.old().kind() == kind)
          .forEach(pair -> compare(pair, finder));
      olds.stream().filter(p -> p.kind() == kind && !matched.contains(p)).forEach(this::removed);
      news.stream().filter(p -> p.kind() == kind && !matched.contains(p)).forEach(this::added);
    }
  }

  private void compare(Pair pair, ReplacementFinder finder) {
    Set<What> what = ChangeClassifier.of(pair, comparer.precision());
    Side old = pair.old().side();
    Side now = pair.now().side();
    if (what.isEmpty()) {
      kept.add(new DiffReport.Kept(old, now, pair.match()));
      return;
    }
    GeometryWording geometryWording = geometryWording(pair.now());
    boolean blurred =
        old.caption().equals(now.caption())
            && !Notation.unpadded(pair.old().facts().caption())
                .equals(Notation.unpadded(pair.now().facts().caption()));
    file(
        new Change(
            blurred ? pair.old().exactSide() : old,
            blurred ? pair.now().exactSide() : now,
            List.copyOf(what),
            ChangeClassifier.severity(pair, what),
            new ChangeWording(geometryWording).changed(pair, what),
            pair.match(),
            what.contains(What.LINK_BROKEN) ? finder.find(pair, geometryWording) : List.of()),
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
    Severity severity = ChangeClassifier.severityOfAdded(now.side());
    file(
        new Change(null, now.side(), List.of(What.ADDED), severity, sentence, null, List.of()),
        List.of(now));
  }

  private void file(Change found, List<ComparedSubject> sides) {
    Change change =
        found.identifiedBy(
            sides.stream().map(side -> identity.fingerprint(side.entity())).toList());
    List<Change> causes =
        sides.stream()
            .flatMap(subject -> subject.owners().stream())
            .map(changeOf::get)
            .filter(Objects::nonNull)
            .toList();
    changes.add(CalloutGrouping.file(change, causes));
    sides.forEach(subject -> changeOf.put(subject.entity(), change));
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
