package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The instances that are about to change.
 *
 * @param datums letters, each of which stands for the datums so identified
 * @param names each stands for all instances with exactly that name
 */
@PublicApi
public record Selection(List<Long> ids, List<String> datums, List<String> names) {
  private static final Pattern INSTANCE = Pattern.compile("#?(\\d{1,18})");

  public static Selection ofInstances(Long... ids) {
    return new Selection(List.of(ids), List.of(), List.of());
  }

  /** Reads instances as people type them: #854 or 854. */
  public static Selection parse(List<String> instances, List<String> datums, List<String> names) {
    if (instances.isEmpty() && datums.isEmpty() && names.isEmpty()) {
      throw new InputException(
          "name what is to change: an instance such as 854 or '#854' (a shell needs the quotes),"
              + " --datum A, or --name NAME");
    }
    return new Selection(instances.stream().map(Selection::number).toList(), datums, names);
  }

  private static long number(String typed) {
    Matcher instance = INSTANCE.matcher(typed.strip());
    if (!instance.matches()) {
      throw new InputException("'" + typed + "' is not an instance number such as 854 or '#854'");
    }
    return Long.parseLong(instance.group(1));
  }

  /** The chosen instances, each once. Anything that chooses none is an error. */
  List<Entity> in(ModelGraph graph) {
    List<Long> chosen = new ArrayList<>(ids);
    datums.forEach(letter -> chosen.addAll(datum(letter, graph)));
    names.forEach(name -> chosen.addAll(withName(name, graph)));
    Map<Long, Entity> found = graph.byId(chosen);
    List<Long> missing = chosen.stream().filter(id -> !found.containsKey(id)).distinct().toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          graph.model().path() + ": has no instance " + Words.instances(missing, 10));
    }
    return chosen.stream().distinct().map(found::get).toList();
  }

  private static List<Long> datum(String letter, ModelGraph graph) {
    List<Entity> all = graph.all("datum");
    List<Long> matching =
        all.stream()
            .filter(d -> d.text("identification").strip().equalsIgnoreCase(letter))
            .map(Entity::id)
            .toList();
    if (matching.isEmpty()) {
      String known =
          all.stream()
              .map(d -> d.text("identification"))
              .distinct()
              .sorted()
              .collect(Collectors.joining(", "));
      throw new InputException(
          "%s: has no datum %s; %s"
              .formatted(
                  graph.model().path(),
                  letter,
                  all.isEmpty() ? "it has no datums at all" : "it has " + known));
    }
    return matching;
  }

  private static List<Long> withName(String name, ModelGraph graph) {
    List<Long> matching =
        graph.all().stream()
            .filter(instance -> instance.text("name").equals(name))
            .map(Entity::id)
            .sorted()
            .toList();
    if (matching.isEmpty()) {
      throw new InputException(graph.model().path() + ": has no instance named '" + name + "'");
    }
    return matching;
  }
}
