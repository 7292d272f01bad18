package org.steplink.analyser.suggest;

import java.util.List;
import java.util.function.Predicate;

/**
 * Geometry that a link had, in the coordinates of the model that has the gap.
 *
 * @param certain whether it is beyond doubt that this link had it, and was meant to keep it
 * @param whole whether all of it belongs in the one gap
 * @param exclusive whether no other aspect had an item
 */
record Former(List<Locus> items, boolean certain, boolean whole, Predicate<Locus> exclusive) {}
