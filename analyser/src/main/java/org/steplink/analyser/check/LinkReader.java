package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.pmi.Depiction;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.graph.Trouble;

/** Gives each traced subject its caption, measurement and chains. */
final class LinkReader {
  private LinkReader() {}

  static List<Link> links(ModelGraph graph, Parts parts) {
    Map<Entity, SubjectFacts> known = new HashMap<>();
    Function<Entity, SubjectFacts> once =
        subject -> known.computeIfAbsent(subject, SubjectFacts::of);
    Function<Entity, SubjectFacts> facts =
        subject ->
            SubjectKind.of(subject) == SubjectKind.ANNOTATION
                ? Annotations.facts(subject, Notation.DRAWN, once)
                : once.apply(subject);
    return graph.subjects().stream()
        .map(subject -> link(graph, subject, facts.apply(subject), parts.nameOf(subject)))
        .toList();
  }

  private static Link link(ModelGraph graph, Entity subject, SubjectFacts facts, String product) {
    Trouble trouble = subject.trouble();
    return new Link(
        subject.id(),
        subject.line(),
        subject.mainType(),
        LinkStatus.of(subject),
        facts,
        subject.geometry().stream().map(Entity::id).toList(),
        Measurement.of(subject).orElse(null),
        trouble.ways().stream().map(way -> deadEnd(graph, subject, way)).toList(),
        trouble.shownBy(),
        trouble.citedBy(),
        product,
        Depiction.subjectsCountedWith(subject).stream().map(Entity::id).toList());
  }

  private static DeadEnd deadEnd(ModelGraph graph, Entity subject, Trouble.Way way) {
    List<DeadEnd.Step> chain = new ArrayList<>();
    chain.add(new DeadEnd.Step(subject.id(), subject.mainType(), subject.line(), "", false));
    for (int i = 0; i < way.chain().size(); i++) {
      Entity entity = graph.find(way.chain().get(i));
      String attribute = way.attributes().get(i);
      chain.add(
          new DeadEnd.Step(
              way.chain().get(i),
              entity == null ? "" : entity.mainType(),
              entity == null ? 0 : entity.line(),
              attribute.replace("<", ""),
              attribute.startsWith("<")));
    }
    return new DeadEnd(way.outcome(), way.why(), chain);
  }
}
