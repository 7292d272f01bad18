package org.steplink.analyser.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.CompositeFrame;
import org.steplink.analyser.pmi.Depiction;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Lists a model's characteristics, in an order that a new export of the same model keeps. */
final class CharacteristicReader {
  private static final Comparator<Characteristic> BY_CONTENT =
      Comparator.comparing((Characteristic each) -> each.link().kind())
          .thenComparing(each -> each.link().facts().type())
          .thenComparingInt(each -> CompositeFrame.rows(each.subject()).indexOf(each.subject()))
          .thenComparingDouble(CharacteristicReader::size)
          .thenComparing(each -> each.link().facts().caption())
          .thenComparing(each -> each.link().facts().name())
          .thenComparingLong(each -> each.link().id());
  private static final Comparator<Characteristic> BY_VIEW =
      Comparator.comparing((Characteristic each) -> each.link().product())
          .thenComparing(each -> each.views().isEmpty())
          .thenComparing(each -> each.views().isEmpty() ? "" : each.views().get(0))
          .thenComparing(BY_CONTENT);

  private final Map<Long, Entity> subjects;
  private final Map<Long, List<Link>> callouts = new HashMap<>();
  private final List<Link> inspected = new ArrayList<>();
  private final CalloutViews views;

  CharacteristicReader(ModelGraph graph, List<Link> links) {
    subjects = graph.byId(links.stream().map(Link::id).toList());
    views = new CalloutViews(graph);
    for (Link link : links) {
      List<Entity> shown = Depiction.subjects(subject(link));
      shown.forEach(each -> callouts.computeIfAbsent(each.id(), id -> new ArrayList<>()).add(link));
      if (link.kind() == SubjectKind.ANNOTATION) {
        if (shown.isEmpty()
            && CalloutSort.isInspected(CalloutSort.of(subject(link), link.facts()))) {
          callouts.put(link.id(), List.of(link));
          inspected.add(link);
        }
      } else if (link.kind() != SubjectKind.DATUM) {
        inspected.add(link);
      }
    }
  }

  /** Numbered from 1, view by view. What lies on the same faces stays together, sizes first. */
  List<Characteristic> read() {
    Map<Object, List<Characteristic>> features = new LinkedHashMap<>();
    for (Characteristic each :
        inspected.stream().map(this::characteristic).sorted(BY_CONTENT).toList()) {
      List<Long> geometry = each.link().geometry();
      Object feature = geometry.isEmpty() ? each.link().id() : geometry;
      features.computeIfAbsent(feature, key -> new ArrayList<>()).add(each);
    }
    List<Characteristic> numbered = new ArrayList<>();
    features.values().stream()
        .sorted(Comparator.comparing(feature -> feature.get(0), BY_VIEW))
        .flatMap(List::stream)
        .forEachOrdered(each -> numbered.add(each.renumbered(numbered.size() + 1, "")));
    return numbered;
  }

  private Characteristic characteristic(Link link) {
    Entity subject = subject(link);
    // The callout of a composite frame is often tied to its top row alone.
    List<Link> ofFrame = callouts.getOrDefault(CompositeFrame.rows(subject).get(0).id(), List.of());
    List<Link> own = callouts.getOrDefault(link.id(), ofFrame);
    List<String> shownIn = views.of(own.stream().map(this::subject).toList());
    return new Characteristic(0, link, subject, shownIn, Places.of(subject, link, own), "");
  }

  private Entity subject(Link link) {
    return Objects.requireNonNull(subjects.get(link.id()));
  }

  private static double size(Characteristic characteristic) {
    Quantity value = characteristic.link().facts().value();
    return value == null ? characteristic.link().facts().tolerance().width() : value.base();
  }
}
