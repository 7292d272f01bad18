package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.diff.wording.ModelRemarks;
import org.steplink.analyser.fingerprint.Identity;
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
  private static final Comparator<Change> GRAVEST_FIRST =
      Comparator.comparing(Change::severity)
          .thenComparing(change -> change.follows() != null)
          .thenComparingInt(Differ::urgency)
          .thenComparing(change -> change.what().get(0))
          .thenComparing(Change::kind)
          .thenComparing(change -> change.subject().caption())
          .thenComparingLong(change -> change.subject().id());

  private final ModelPairing pairing;
  private final List<Change> changes = new ArrayList<>();
  private final List<DiffReport.Kept> kept = new ArrayList<>();
  private final Map<Entity, Change> changeOf = new HashMap<>();
  private final Identity identity = new Identity();
  private final ModelGraph after;
  private @Nullable ReplacementFinder finder;

  private Differ(ModelGraph before, ModelGraph after) {
    this.after = after;
    pairing = new ModelPairing(before, after);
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
    Differ differ = new Differ(before, after);
    // Annotations come last, so that the changes of what they show are known.
    Stream.of(SubjectKind.values()).forEach(differ::run);
    return new DiffReport(
        before.model(),
        after.model(),
        differ.changes.stream().sorted(GRAVEST_FIRST).toList(),
        differ.kept.stream().sorted(Comparator.comparingLong(each -> each.before().id())).toList(),
        ModelRemarks.on(before, after, differ.pairing.motion()),
        differ.pairing.partChanges(),
        List.of(),
        List.of());
  }

  /** The earlier model as evidence for what the later one has lost. */
  public static Revision revision(ModelGraph before, ModelGraph after) {
    return new ModelPairing(before, after).revision();
  }

  private ReplacementFinder finder() {
    if (finder == null) {
      finder = new ReplacementFinder(after, pairing.revision());
    }
    return finder;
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

  private void run(SubjectKind kind) {
    for (SubjectComparison part : pairing.withAfterthoughts()) {
      part.pairs().stream()
          .filter(pair -> pair.old().kind() == kind)
          .forEach(pair -> compare(part, pair));
    }
    Predicate<ComparedSubject> single = each -> each.kind() == kind && !pairing.isMatched(each);
    for (SubjectComparison part : pairing.comparisons()) {
      part.olds().stream().filter(single).forEach(old -> file(part.removed(old), List.of(old)));
      part.news().stream().filter(single).forEach(now -> file(part.added(now), List.of(now)));
    }
  }

  private void compare(SubjectComparison part, Pair pair) {
    part.changed(pair, this::finder)
        .ifPresentOrElse(
            change -> file(change, List.of(pair.old(), pair.now())),
            () ->
                kept.add(new DiffReport.Kept(pair.old().side(), pair.now().side(), pair.match())));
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
}
