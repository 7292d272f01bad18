package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.suggest.Suggestion;

/** The suggestions for a link, as {@code check} and {@code repair} write them. */
final class SuggestionJson {
  private SuggestionJson() {}

  static void write(JsonGenerator json, List<Suggestion> suggestions) throws IOException {
    Json.objects(json, "suggestions", suggestions, SuggestionJson::fields);
  }

  static void fields(JsonGenerator json, Suggestion suggestion) throws IOException {
    Json.numbers(json, "geometry", suggestion.geometry());
    json.writeStringField("confidence", suggestion.confidence().label());
    Json.strings(json, "evidence", suggestion.evidence());
  }
}
