package org.steplink.analyser.practice;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.queries.rules.Severity;

/** Edges that are shorter than the exporter said. */
final class StatedLength extends PracticeCheck {
  StatedLength() {
    super(
        "stated-length",
        Severity.WARNING,
        SUBJECTS,
        "CAx-IF PMI validation properties, affected curve length",
        "The linked edges have less than 95 % of the length that the exporter measured in the CAD model, so an edge is lost or wrong.",
        "Compare the edges with those in the CAD model, and export again.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return StatedExtent.faults(StatedExtent.lengths(model), StatedExtent::fallsShort, model)
        .map(this::shortfall);
  }

  private Breach shortfall(StatedExtent length) {
    String complaint =
        "is on %s mm of edges, but the exporter states %s mm"
            .formatted(Phrases.rounded(length.measured()), Phrases.rounded(length.stated()));
    return breach(length.owner(), complaint, List.of());
  }
}
