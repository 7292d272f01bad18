package org.steplink.queries.rules;

import java.util.List;

/**
 * The service through which the analyser adds the rules that need computed geometry to {@link
 * RuleCatalogue#bundled()}. It also runs them.
 */
public interface JavaRules {
  List<Rule> rules();
}
