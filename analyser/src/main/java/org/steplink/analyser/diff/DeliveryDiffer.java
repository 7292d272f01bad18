package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.diff.DeliveryReport.FilePair;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.PublicApi;
import org.steplink.importer.input.WrittenPath;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** Compares two deliveries: pairs their files by part and name, and compares each pair. */
@PublicApi
public final class DeliveryDiffer {
  /**
   * A file of one delivery.
   *
   * @param path inside its delivery, in lower case
   * @param part what its top part is known by, or empty
   */
  private record Member(Input input, String path, String part, String product) {}

  private final Workspace workspace;
  private final Set<Member> olds;
  private final Set<Member> news;
  private final List<FilePair> files = new ArrayList<>();

  private DeliveryDiffer(Workspace workspace, String before, int oldFiles, String after) {
    this.workspace = workspace;
    olds = members(workspace.inputs().subList(0, oldFiles), before);
    news = members(workspace.inputs().subList(oldFiles, workspace.inputs().size()), after);
  }

  /**
   * Compares the first inputs of a workspace with the rest.
   *
   * @param before the old folder or archive, with which the paths of its files start
   * @param oldFiles how many inputs it has
   */
  public static DeliveryReport compare(
      Workspace workspace, String before, int oldFiles, String after) {
    DeliveryDiffer differ = new DeliveryDiffer(workspace, before, oldFiles, after);
    differ.round(file -> file.part + "/" + file.path);
    differ.round(file -> file.part + "/" + WrittenPath.key(file.path));
    differ.round(Member::part);
    differ.round(Member::path);
    differ.round(file -> WrittenPath.key(file.path));
    differ.olds.forEach(old -> differ.alone(old, false));
    differ.news.forEach(now -> differ.alone(now, true));
    differ.files.sort(
        Comparator.comparing(FilePair::outcome)
            .thenComparingLong(file -> -file.count(Severity.ERROR))
            .thenComparingLong(file -> -file.count(Severity.WARNING))
            .thenComparing(FilePair::path));
    return new DeliveryReport(before, after, List.copyOf(differ.files));
  }

  private Set<Member> members(List<Input> inputs, String delivery) {
    Set<Member> members = new LinkedHashSet<>();
    String root = delivery.replaceFirst("[/\\\\]+$", "");
    for (Input input : inputs) {
      StoredModel model = input.model();
      List<Entity> tops =
          model == null
              ? List.of()
              : workspace.graph(model).all("product").stream()
                  .filter(product -> Occurrences.of(product).isEmpty())
                  .toList();
      String path =
          input.path().startsWith(root)
              ? input.path().substring(Math.min(root.length() + 1, input.path().length()))
              : input.path();
      members.add(
          new Member(
              input,
              path.toLowerCase(Locale.ROOT),
              tops.stream()
                  .filter(PartMatcher::isNamed)
                  .map(top -> top.text("id").isBlank() ? top.text("name") : top.text("id"))
                  .sorted()
                  .collect(Collectors.joining("\0")),
              tops.isEmpty() ? "" : Parts.plainName(tops.get(0))));
    }
    return members;
  }

  /** Pairs the files whose key no other has, on either side. */
  private void round(Function<Member, String> key) {
    Map<String, List<Member>> later = news.stream().collect(Collectors.groupingBy(key));
    olds.stream()
        .collect(Collectors.groupingBy(key))
        .forEach(
            (shared, earlier) -> {
              List<Member> same = later.getOrDefault(shared, List.of());
              if (!shared.isEmpty() && earlier.size() == 1 && same.size() == 1) {
                pair(earlier.get(0), same.get(0));
              }
            });
  }

  private void pair(Member old, Member now) {
    olds.remove(old);
    news.remove(now);
    StoredModel earlier = old.input.model();
    StoredModel later = now.input.model();
    files.add(
        new FilePair(
            old.input.path(),
            now.input.path(),
            now.product.isEmpty() ? old.product : now.product,
            earlier == null || later == null
                ? null
                : Differ.compare(workspace.graph(earlier), workspace.graph(later)),
            null,
            later == null ? now.input.error() : old.input.error()));
  }

  private void alone(Member file, boolean added) {
    StoredModel model = file.input.model();
    PartChange presence =
        model == null
            ? null
            : new PartChange(
                added ? PartChange.Kind.ADDED : PartChange.Kind.REMOVED,
                file.product,
                0,
                0,
                "its file %s is %s, with %s"
                    .formatted(
                        file.path,
                        added ? "new" : "gone",
                        Words.count(workspace.graph(model).subjects().size(), "subject")),
                false);
    String path = file.input.path();
    files.add(
        new FilePair(
            added ? null : path,
            added ? path : null,
            file.product,
            null,
            presence,
            file.input.error()));
  }
}
