/** Shows the rule catalogue to people, without starting Neo4j. */
@NullMarked
package org.steplink.analyser.report.catalogue;

import org.jspecify.annotations.NullMarked;
