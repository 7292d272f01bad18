package org.steplink.analyser.workspace;

import org.steplink.importer.PublicApi;

/** How much of each file a throw-away store gets. Bundled rules give the same findings on both. */
@PublicApi
public enum Extent {
  /** Every instance, as users' own Cypher and {@code Impact} need it. */
  WHOLE,
  /** What link tracing and the bundled rules can reach: about a fifth, and much quicker. */
  BUNDLED_RULES
}
