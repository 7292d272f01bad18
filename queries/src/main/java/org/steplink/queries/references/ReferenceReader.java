package org.steplink.queries.references;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.WrittenPath;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.references.ExternalReference.Kind;

/** Reads a model's references to other STEP files. Documents of other formats are left alone. */
public final class ReferenceReader {
  /** The entities of which a model has one, if it has references outside a REFERENCE section. */
  static final List<String> ENTITIES =
      List.of("document_file", "applied_external_identification_assignment");

  private static final String ASSIGNMENT = "applied_external_identification_assignment";

  private ReferenceReader() {}

  /**
   * The references, those to whole files first.
   *
   * @param addresses the REFERENCE section
   */
  public static List<ExternalReference> of(
      StoredModel model, InstanceTable table, Map<Long, String> addresses) {
    List<ExternalReference> found = new ArrayList<>();
    if (model.labelsByType().keySet().stream()
        .anyMatch(type -> ENTITIES.stream().anyMatch(type::contains))) {
      ModelGraph graph = ModelGraph.untraced(model, table);
      graph.all("document_file").forEach(document -> addDocument(document, model, found));
      graph.all(ASSIGNMENT).forEach(assignment -> addElements(assignment, found));
      graph.all("component_path_shape_aspect").forEach(aspect -> addReflected(aspect, found));
    }
    new TreeMap<>(addresses).forEach((id, address) -> addAddress(id, address, found));
    return found.stream().distinct().toList();
  }

  private static void addDocument(
      Entity document, StoredModel model, List<ExternalReference> found) {
    String file = fileOf(document).orElse("");
    List<Entity> definitions = definitions(document);
    // Some exporters name the file itself as its part's document.
    boolean itself =
        WrittenPath.key(file).equals(WrittenPath.key(model.path()))
            && definitions.stream()
                .allMatch(
                    each ->
                        each.usedBy("assembly_component_usage", "related_product_definition")
                            .isEmpty());
    if (file.isEmpty() || itself) {
      return;
    }
    found.add(new ExternalReference(Kind.FILE, document.id(), file, ""));
    for (Entity definition : definitions) {
      String part =
          definition.refs("formation").stream()
              .flatMap(version -> version.refs("of_product").stream())
              .map(product -> product.text("id"))
              .findFirst()
              .orElse("");
      found.add(new ExternalReference(Kind.PART, definition.id(), file, part));
    }
  }

  /** The assignment gives a folder and a name, or a whole path; older files have only the id. */
  private static Optional<String> fileOf(Entity document) {
    List<String> names = new ArrayList<>();
    for (Entity assignment : document.usedBy(ASSIGNMENT, "items")) {
      String name = assignment.text("assigned_id").strip();
      String source =
          assignment.refs("source").stream()
              .map(each -> each.text("source_id").strip())
              .findFirst()
              .orElse("");
      names.add(source);
      names.add(
          source.isEmpty() || !WrittenPath.of(name).relative()
              ? name
              : source.replaceFirst("[/\\\\]?$", "/") + name);
    }
    names.addAll(
        List.of(document.text("id"), document.text("name"), document.text("document.name")));
    return names.stream().filter(WrittenPath::namesStepFile).map(String::strip).findFirst();
  }

  private static List<Entity> definitions(Entity document) {
    Stream<Entity> referring =
        document.usedBy("applied_document_reference", "assigned_document").stream()
            .flatMap(reference -> reference.refs("items").stream());
    Stream<Entity> shaped =
        document.usedBy("property_definition", "definition").stream()
            .flatMap(
                property ->
                    property.usedBy("property_definition_representation", "definition").stream())
            .flatMap(link -> link.refs("used_representation").stream())
            .flatMap(
                shape ->
                    shape.usedBy("shape_definition_representation", "used_representation").stream())
            .flatMap(link -> link.refs("definition").stream())
            .flatMap(shape -> shape.refs("definition").stream());
    return Stream.of(
            referring, shaped, document.usedBy("product_definition", "documentation_ids").stream())
        .flatMap(each -> each)
        .filter(each -> each.is("product_definition"))
        .distinct()
        .toList();
  }

  private static void addElements(Entity assignment, List<ExternalReference> found) {
    String element = assignment.text("assigned_id").strip();
    for (Entity item : assignment.refs("items")) {
      if (!element.isEmpty() && item.isAny("shape_aspect", "representation_item")) {
        Stream.concat(
                assignment.refs("source").stream().flatMap(ReferenceReader::filesOf),
                filesOfPart(item))
            .findFirst()
            .ifPresent(
                file -> found.add(new ExternalReference(Kind.ELEMENT, item.id(), file, element)));
      }
    }
  }

  /** A path may end in the identifier of an aspect, which the file of its last component has. */
  private static void addReflected(Entity aspect, List<ExternalReference> found) {
    String element = aspect.text("component_shape_aspect").strip();
    Entity location = aspect.ref("location");
    if (!element.isEmpty() && location != null) {
      List<Entity> path = location.refs("location");
      filesOfOwner(path.isEmpty() ? location : path.get(path.size() - 1))
          .findFirst()
          .ifPresent(
              file -> found.add(new ExternalReference(Kind.ELEMENT, aspect.id(), file, element)));
    }
  }

  /** A source names a file itself, or is related to the source of a document. */
  private static Stream<String> filesOf(Entity source) {
    if (WrittenPath.namesStepFile(source.text("source_id"))) {
      return Stream.of(source.text("source_id").strip());
    }
    Stream<Entity> related =
        Stream.of("relating_source", "related_source")
            .flatMap(end -> source.usedBy("external_source_relationship", end).stream())
            .flatMap(
                link ->
                    Stream.concat(
                        link.refs("relating_source").stream(),
                        link.refs("related_source").stream()));
    List<String> files = new ArrayList<>();
    for (Entity each : Stream.concat(Stream.of(source), related).distinct().toList()) {
      Stream.of(each.text("source_id").strip())
          .filter(WrittenPath::namesStepFile)
          .forEach(files::add);
      each.usedBy(ASSIGNMENT, "source").stream()
          .flatMap(assignment -> assignment.refs("items").stream())
          .filter(item -> item.is("document_file"))
          .forEach(document -> fileOf(document).ifPresent(files::add));
    }
    return files.stream().distinct().count() == 1 ? files.stream() : Stream.of();
  }

  private static Stream<String> filesOfPart(Entity aspect) {
    return aspect.refs("of_shape").stream()
        .flatMap(shape -> shape.refs("definition").stream())
        .flatMap(ReferenceReader::filesOfOwner);
  }

  /** The files of a product definition, or of an occurrence's component. */
  private static Stream<String> filesOfOwner(Entity owner) {
    return Stream.of(Objects.requireNonNullElse(owner.ref("related_product_definition"), owner))
        .flatMap(
            definition ->
                Stream.concat(
                    definition.refs("documentation_ids").stream(),
                    definition.usedBy("applied_document_reference", "items").stream()
                        .flatMap(reference -> reference.refs("assigned_document").stream())))
        .flatMap(document -> fileOf(document).stream());
  }

  private static void addAddress(long id, String address, List<ExternalReference> found) {
    int mark = address.indexOf('#');
    String file = decoded(mark < 0 ? address : address.substring(0, mark));
    String element = mark < 0 ? "" : decoded(address.substring(mark + 1));
    if (!file.isBlank()) {
      found.add(
          new ExternalReference(element.isEmpty() ? Kind.FILE : Kind.ELEMENT, id, file, element));
    }
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return text;
    }
  }
}
