package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.assembly.PlacedItem;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Turns a selection into instances of a model, or of the models that it refers to. */
final class StartFinder {
  private static final int MOST_NAMED = 12;

  private final ModelGraph graph;
  private final Selection selection;
  private final List<Entity> products;
  private final Map<ModelGraph, Parts> parts = new HashMap<>();

  StartFinder(ModelGraph graph, Selection selection) {
    this.graph = graph;
    this.selection = selection;
    products =
        selection.parts().stream()
            .flatMap(name -> productsNamed(name).stream())
            .distinct()
            .toList();
  }

  static Vector point(String typed) {
    try {
      double[] numbers =
          Arrays.stream(typed.replaceAll("[()]", "").split(",", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (numbers.length == 3 && Arrays.stream(numbers).allMatch(Double::isFinite)) {
        return new Vector(numbers[0], numbers[1], numbers[2]);
      }
    } catch (NumberFormatException e) {
      throw notAPoint(typed);
    }
    throw notAPoint(typed);
  }

  private static InputException notAPoint(String typed) {
    return new InputException("'" + typed + "' is not a point such as 40,25,0");
  }

  List<Entity> starts() {
    List<Long> missing =
        selection.ids().stream().filter(id -> graph.find(id) == null).distinct().toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          graph.model().path() + ": has no instance " + Words.instances(missing, 10));
    }
    List<Entity> found = new ArrayList<>();
    selection.datums().forEach(letter -> found.addAll(datums(letter)));
    selection.names().forEach(name -> found.addAll(named(name)));
    selection.points().forEach(point -> found.addAll(facesAt(point)));
    selection.captions().forEach(caption -> found.addAll(geometryOf(caption)));
    Stream<Entity> numbered =
        selection.ids().stream().flatMap(id -> Stream.ofNullable(graph.find(id)));
    return Stream.concat(numbered, (found.isEmpty() ? products : found).stream())
        .distinct()
        .toList();
  }

  /** A product that stands for another file comes with the product of that file. */
  private List<Entity> productsNamed(String name) {
    Set<Entity> all = new LinkedHashSet<>(graph.all("product"));
    Set<Long> models = new HashSet<>(List.of(graph.model().id()));
    List<Entity> matching = matching(all, name);
    for (List<Entity> level = List.copyOf(all);
        matching.isEmpty() && !level.isEmpty();
        matching = matching(level, name)) {
      level =
          level.stream()
              .flatMap(product -> Occurrences.counterparts(product).stream())
              .filter(product -> models.add(product.model()))
              .flatMap(product -> product.modelGraph().all("product").stream())
              .toList();
      all.addAll(level);
    }
    if (matching.isEmpty()) {
      throw none(
          "part '" + name + "'",
          all.stream().map(product -> partsOf(product.modelGraph()).nameOf(product)),
          "it names no parts at all");
    }
    return matching.stream()
        .flatMap(
            product ->
                Stream.concat(Stream.of(product), Occurrences.counterparts(product).stream()))
        .toList();
  }

  private List<Entity> matching(Collection<Entity> candidates, String name) {
    Function<Entity, Stream<String>> names =
        product ->
            Stream.of(
                partsOf(product.modelGraph()).nameOf(product),
                product.text("name").strip(),
                product.text("id").strip());
    List<Entity> exact =
        candidates.stream().filter(each -> names.apply(each).anyMatch(name::equals)).toList();
    return exact.isEmpty()
        ? candidates.stream()
            .filter(each -> names.apply(each).anyMatch(name::equalsIgnoreCase))
            .toList()
        : exact;
  }

  private Parts partsOf(ModelGraph model) {
    return parts.computeIfAbsent(model, Parts::of);
  }

  /** Some instances of the whole model, or of the chosen parts alone. */
  private List<Entity> among(Function<ModelGraph, List<Entity>> instances) {
    return products.isEmpty()
        ? instances.apply(graph)
        : products.stream().flatMap(product -> of(product, instances).stream()).toList();
  }

  private List<Entity> of(Entity product, Function<ModelGraph, List<Entity>> instances) {
    Parts owners = partsOf(product.modelGraph());
    return instances.apply(product.modelGraph()).stream()
        .filter(each -> product.equals(owners.productOf(each)))
        .toList();
  }

  private List<Entity> datums(String letter) {
    List<Entity> all = among(model -> model.all("datum"));
    List<Entity> matching =
        all.stream()
            .filter(datum -> datum.text("identification").strip().equalsIgnoreCase(letter))
            .toList();
    if (matching.isEmpty()) {
      throw none(
          "datum " + letter,
          all.stream().map(datum -> datum.text("identification")),
          "it has no datums at all");
    }
    return matching;
  }

  private List<Entity> named(String name) {
    List<Entity> matching =
        among(
            model ->
                model.all().stream()
                    .filter(each -> each.text("name").equals(name))
                    .sorted(Comparator.comparingLong(Entity::id))
                    .toList());
    if (matching.isEmpty()) {
      throw new InputException(lacks("instance named '" + name + "'"));
    }
    return matching;
  }

  private List<Entity> facesAt(String typed) {
    Vector point = point(typed);
    List<Entity> faces =
        among(
            model ->
                Stream.concat(model.all("face").stream(), model.all("tessellated_face").stream())
                    .toList());
    ModelGraph model = faces.isEmpty() ? graph : faces.get(0).modelGraph();
    FaceLocator locator =
        new FaceLocator(
            model, faces.stream().filter(face -> face.model() == model.model().id()).toList());
    boolean inPart = !products.isEmpty();
    List<Entity> found = locator.at(point, inPart);
    found = found.isEmpty() && inPart ? locator.at(point, false) : found;
    if (found.isEmpty()) {
      throw new InputException(lacks("face at " + typed) + locator.nearest(point, inPart));
    }
    return found;
  }

  private List<Entity> geometryOf(String caption) {
    List<Entity> all = among(ModelGraph::subjects);
    List<Entity> found = new ArrayList<>();
    for (Entity subject : CaptionSearch.find(all, caption)) {
      List<PlacedItem> geometry = new AssemblyFrame(subject, new ProductFinder()).linked();
      found.addAll(
          geometry.isEmpty() ? List.of(subject) : geometry.stream().map(PlacedItem::item).toList());
    }
    if (found.isEmpty()) {
      throw none(
          "dimension, tolerance, datum or callout that says '" + caption + "'",
          all.stream().map(each -> SubjectFacts.of(each).caption()),
          "it has none at all");
    }
    return found;
  }

  private InputException none(String wanted, Stream<String> present, String otherwise) {
    List<String> known = present.distinct().sorted().toList();
    String some =
        known.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (known.size() > MOST_NAMED ? " and " + (known.size() - MOST_NAMED) + " more" : "");
    return new InputException(
        lacks(wanted) + "; " + (known.isEmpty() ? otherwise : "it has " + some));
  }

  private String lacks(String wanted) {
    boolean narrowed = !wanted.startsWith("part ") && !selection.parts().isEmpty();
    return graph.model().path()
        + ": has no "
        + wanted
        + (narrowed ? " in " + String.join(", ", selection.parts()) : "");
  }
}
