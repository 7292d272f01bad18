package org.steplink.analyser.report.pipeline;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Version;
import org.steplink.analyser.report.pipeline.Digest.Kind;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;

/**
 * SARIF 2.1.0, for code-scanning services and editors. What a baseline accepts is left out and
 * counted, because GitHub would raise an alert for a suppressed result all the same.
 */
final class Sarif implements ReportWriter<Digest> {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  @Override
  public void write(Digest digest, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeStringField("$schema", SCHEMA);
          json.writeStringField("version", "2.1.0");
          Json.objects(json, "runs", List.of(digest), Sarif::run);
        });
  }

  private static void run(JsonGenerator json, Digest digest) throws IOException {
    List<Result> all =
        digest.sections().stream().flatMap(section -> section.results().stream()).toList();
    List<Result> results = all.stream().filter(result -> !result.accepted()).toList();
    Map<String, Kind> kinds = new TreeMap<>();
    results.forEach(result -> kinds.put(result.kind().id(), result.kind()));
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "steplink");
    json.writeStringField("version", Version.number());
    Json.objects(json, "rules", kinds.values(), Sarif::rule);
    json.writeEndObject();
    json.writeEndObject();
    Json.objects(json, "invocations", List.of(digest), Sarif::invocation);
    Map<List<String>, Integer> alike = new HashMap<>();
    Json.objects(json, "results", results, (out, result) -> result(out, result, alike));
    properties(json, digest, all.size() - results.size());
  }

  private static void properties(JsonGenerator json, Digest digest, int accepted)
      throws IOException {
    json.writeObjectFieldStart("properties");
    json.writeNumberField("accepted", accepted);
    if (digest.config() != null) {
      json.writeStringField("config", digest.config().remark());
    }
    Json.strings(json, "models", digest.sections().stream().map(Section::title).toList());
    json.writeEndObject();
  }

  private static void rule(JsonGenerator json, Kind kind) throws IOException {
    json.writeStringField("id", kind.id());
    String description = kind.description().isEmpty() ? kind.id() : kind.description();
    text(json, "shortDescription", description.split("(?<=\\.) (?=[A-Z])", 2)[0]);
    text(json, "fullDescription", description);
    text(json, "help", kind.help().isEmpty() ? description : kind.help());
    json.writeObjectFieldStart("defaultConfiguration");
    json.writeStringField("level", kind.severity().label());
    json.writeEndObject();
  }

  private static void invocation(JsonGenerator json, Digest digest) throws IOException {
    json.writeBooleanField(
        "executionSuccessful",
        digest.faults().isEmpty()
            && digest.sections().stream().allMatch(section -> section.error() == null));
    Json.objects(
        json,
        "toolConfigurationNotifications",
        digest.faults(),
        (out, fault) -> {
          out.writeStringField("level", "error");
          text(out, "message", fault);
        });
    List<Section> unchecked =
        digest.sections().stream().filter(section -> section.subjects().isEmpty()).toList();
    Json.objects(json, "toolExecutionNotifications", unchecked, Sarif::uncheckedFile);
  }

  private static void uncheckedFile(JsonGenerator json, Section section) throws IOException {
    json.writeStringField("level", section.error() == null ? "note" : "error");
    text(json, "message", section.error() == null ? section.summary() : section.error());
    Json.objects(json, "locations", List.of(new Place(section.path(), 0, 0)), Sarif::physical);
  }

  private static void result(JsonGenerator json, Result result, Map<List<String>, Integer> alike)
      throws IOException {
    json.writeStringField("ruleId", result.kind().id());
    json.writeStringField("level", result.severity().label());
    text(json, "message", "#" + result.place().id() + ": " + result.message());
    Json.objects(json, "locations", List.of(result.place()), Sarif::physical);
    if (!result.chain().isEmpty()) {
      Json.objects(
          json,
          "codeFlows",
          List.of(result),
          (flow, same) -> Json.objects(flow, "threadFlows", List.of(same), Sarif::chain));
    }
    if (!result.fingerprint().isEmpty()) {
      json.writeObjectFieldStart("partialFingerprints");
      json.writeStringField("steplinkIdentity/v1", Fingerprint.baseOf(result.fingerprint()));
      json.writeStringField("steplinkIdentity/v2", result.fingerprint());
      // GitHub reads only this one. Left alone it would hash the line, instance numbers and all.
      List<String> key = List.of(result.place().path(), result.kind().id(), result.fingerprint());
      json.writeStringField(
          "primaryLocationLineHash",
          result.fingerprint() + ":" + alike.merge(key, 1, Integer::sum));
      json.writeEndObject();
    }
  }

  private static void chain(JsonGenerator json, Result result) throws IOException {
    Json.objects(
        json,
        "locations",
        result.chain(),
        (out, step) -> {
          out.writeObjectFieldStart("location");
          physical(out, new Place(result.place().path(), step.id(), step.line()));
          text(
              out,
              "message",
              "#" + step.id() + " " + (step.type().isEmpty() ? "(missing)" : step.type()));
          out.writeEndObject();
        });
  }

  private static void physical(JsonGenerator json, Place place) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri(place.path()));
    json.writeEndObject();
    if (place.line() > 0) {
      json.writeObjectFieldStart("region");
      json.writeNumberField("startLine", place.line());
      json.writeEndObject();
    }
    json.writeEndObject();
    if (!place.product().isEmpty()) {
      Json.objects(
          json,
          "logicalLocations",
          List.of(place.product()),
          (out, name) -> {
            out.writeStringField("name", name);
            out.writeStringField("kind", "product");
          });
    }
  }

  // SARIF reads [text](target) as a link, even in plain text, and {0} as a placeholder.
  private static void text(JsonGenerator json, String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text.replace("](", "] (").replace("{", "{{").replace("}", "}}"));
    json.writeEndObject();
  }

  private static String uri(String path) {
    File file = new File(path);
    if (file.isAbsolute()) {
      return file.toURI().toASCIIString().replaceFirst("^file:/(?!/)", "file:///");
    }
    try {
      // The leading slash keeps a colon in the first name from being read as a scheme.
      URI rooted = new URI(null, null, "/" + path.replace(File.separatorChar, '/'), null);
      return rooted.toASCIIString().substring(1).replaceFirst("^\\./", "").replace(":", "%3A");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
