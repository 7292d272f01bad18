package org.steplink.analyser.check;

import java.util.Locale;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Rule;

/** How a subject stands to the geometry. */
@PublicApi
public enum LinkStatus {
  /** Every declared way ends at geometry. */
  LINKED,
  /** It applies to the whole product. */
  WHOLE_PART,
  /** Each end has geometry, but some way to it is dead. */
  PARTIAL,
  /** An end has no geometry. */
  BROKEN,
  /** An annotation that claims no link. */
  UNLINKED,
  /** A way passes an unknown entity or leaves the file. */
  UNDECIDED;

  public static LinkStatus of(Entity subject) {
    return named(subject.text("linkStatus"));
  }

  public static LinkStatus named(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Its name in the graph and in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the rule is the one whose findings tell of this status. */
  public boolean isReportedBy(Rule rule) {
    return rule.id().equals("link." + label());
  }
}
