package org.steplink.analyser.suggest;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One question that is put to every candidate.
 *
 * @param trust how often the right candidate passes
 * @param binding whether a candidate that fails does not fit
 * @param words what passing means, for the report; empty if it is not worth a word
 */
record Criterion(
    Clue clue, double trust, boolean binding, String words, Function<Candidate, Fit> test) {

  /** A candidate's answer. */
  enum Fit {
    PASSES,
    /** It cannot be tested, as the area of a spline cannot. */
    OPEN,
    FAILS;

    static Fit of(boolean passes) {
      return passes ? PASSES : FAILS;
    }
  }

  /** A criterion that the right candidate all but always meets. */
  static Criterion demand(Clue clue, double trust, String words, Predicate<Candidate> test) {
    return new Criterion(clue, trust, true, words, candidate -> Fit.of(test.test(candidate)));
  }

  /** A criterion that only makes a candidate likelier. */
  static Criterion hint(Clue clue, double trust, String words, Predicate<Candidate> test) {
    return new Criterion(clue, trust, false, words, candidate -> Fit.of(test.test(candidate)));
  }

  /** The same, binding only if a condition holds. */
  Criterion bindingIf(boolean condition) {
    return new Criterion(clue, trust, binding && condition, words, test);
  }
}
