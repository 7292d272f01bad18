package org.steplink.analyser.impact;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The instances that are about to change.
 *
 * @param datums letters, each of which stands for the datums so identified
 * @param names each stands for all instances with exactly that name
 * @param points each as X,Y,Z in the file's length unit, for the faces that are there
 * @param captions each stands for the geometry of the subjects that say so
 * @param parts names or ids. They stand for those products, unless datums, names, points or
 *     captions are given too: those are then looked for in these parts
 */
@PublicApi
public record Selection(
    List<Long> ids,
    List<String> datums,
    List<String> names,
    List<String> points,
    List<String> captions,
    List<String> parts) {
  private static final Pattern INSTANCE = Pattern.compile("#?(\\d{1,18})");

  public Selection(List<Long> ids, List<String> datums, List<String> names) {
    this(ids, datums, names, List.of(), List.of(), List.of());
  }

  public static Selection ofInstances(Long... ids) {
    return new Selection(List.of(ids), List.of(), List.of());
  }

  /** Reads instances as people type them: #854 or 854. */
  public static Selection parse(List<String> instances, List<String> datums, List<String> names) {
    return parse(instances, datums, names, List.of(), List.of(), List.of());
  }

  /** The same, with the choices that need no instance number. */
  public static Selection parse(
      List<String> instances,
      List<String> datums,
      List<String> names,
      List<String> points,
      List<String> captions,
      List<String> parts) {
    if (Stream.of(instances, datums, names, points, captions, parts).allMatch(List::isEmpty)) {
      throw new InputException(
          "name what is to change: an instance such as 854 or '#854' (a shell needs the quotes),"
              + " --at X,Y,Z, --subject CAPTION, --part NAME, --datum A, or --name NAME");
    }
    points.forEach(StartFinder::point);
    return new Selection(
        instances.stream().map(Selection::number).toList(), datums, names, points, captions, parts);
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
    return new StartFinder(graph, this).starts();
  }
}
