package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape.Form;

/**
 * Puts every criterion to every candidate of a gap. A criterion weighs by how few candidates pass
 * it, against how often the right one does.
 */
final class Ranking {
  private static final int MOST = 5;
  // The natural logarithm of the odds by which a likely candidate leads.
  private static final double LEAD = 1.5;
  private static final double OUT_OF_THE_RACE = 14;

  // Sound files have links that are on less than their callout, or than the area that is stated.
  private static final Set<Clue> SHOWING_LOSS =
      Set.of(Clue.EARLIER, Clue.HALF, Clue.COUNT, Clue.LEFTOVER);

  private final Inquiry inquiry;
  private final List<Entry> entries = new ArrayList<>();
  private boolean unexplained;

  private static final class Entry {
    private final Candidate candidate;
    private final List<Criterion> passed = new ArrayList<>();
    private double score;
    private boolean fits = true;

    Entry(Candidate candidate) {
      this.candidate = candidate;
    }

    boolean isBacked() {
      return passed.stream().anyMatch(each -> each.clue() != Clue.HABIT && !each.words().isEmpty());
    }

    Stream<Clue> clues() {
      return passed.stream()
          .filter(each -> !each.words().isEmpty())
          .map(Criterion::clue)
          .filter(clue -> clue.compareTo(Clue.NEARNESS) < 0)
          .distinct();
    }
  }

  Ranking(Inquiry inquiry, Collection<Candidate> candidates) {
    this.inquiry = inquiry;
    candidates.forEach(candidate -> entries.add(new Entry(candidate)));
    addPriors(inquiry.survey().habits());
    inquiry.criteria().forEach(this::apply);
    entries.sort(
        Comparator.<Entry>comparingDouble(entry -> -entry.score)
            .thenComparingLong(entry -> entry.candidate.first().item().id())
            .thenComparingInt(entry -> entry.candidate.items().size()));
  }

  /** Each sort and form is as likely as the file's links say, however many candidates have it. */
  private void addPriors(Habits habits) {
    Map<Form, Long> counts =
        entries.stream().collect(Collectors.groupingBy(Ranking::form, Collectors.counting()));
    for (Entry entry : entries) {
      entry.score =
          Math.log(habits.share(form(entry)) / counts.getOrDefault(form(entry), 1L))
              + Math.log(habits.share(entry.candidate.first().sort())) / 2;
    }
  }

  private static Form form(Entry entry) {
    return entry.candidate.first().shape().form();
  }

  private void apply(Criterion criterion) {
    List<Criterion.Fit> answers =
        entries.stream().map(entry -> criterion.test().apply(entry.candidate)).toList();
    int passing = Collections.frequency(answers, Criterion.Fit.PASSES);
    if (passing == 0) {
      // What is lost is then none of the candidates, or the statement is wrong.
      unexplained |= criterion.binding() && criterion.clue() == Clue.AREA;
      return;
    }
    double chance = passing / (passing + Collections.frequency(answers, Criterion.Fit.FAILS) + 0.5);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (answers.get(i) == Criterion.Fit.PASSES) {
        entry.score += Math.log(criterion.trust() / chance);
        entry.passed.add(criterion);
      } else if (answers.get(i) == Criterion.Fit.FAILS) {
        entry.score += Math.log((1 - criterion.trust()) / (1 - chance));
        entry.fits &= !criterion.binding();
      }
    }
  }

  /**
   * The best candidates.
   *
   * @param peers the gaps that differ from this one in nothing, with it. As many candidates as they
   *     are fill them all
   * @param exhaustive whether every item of the part was a candidate
   */
  List<Proposal> best(List<Gap> peers, boolean exhaustive) {
    List<Entry> fitting = entries.stream().filter(entry -> entry.fits).toList();
    boolean sure =
        exhaustive
            && inquiry.part().isKnown()
            && !inquiry.isDoubted()
            && fitting.size() == peers.size()
            && entries.subList(0, fitting.size()).equals(fitting)
            && fitting.stream().allMatch(this::isBorneOut)
            && fitting.stream()
                    .flatMap(entry -> entry.candidate.items().stream())
                    .distinct()
                    .count()
                == fitting.stream().mapToInt(entry -> entry.candidate.items().size()).sum();
    if (sure) {
      Entry own =
          fitting.stream()
              .sorted(Comparator.comparingLong(entry -> entry.candidate.first().item().id()))
              .toList()
              .get(peers.indexOf(inquiry.gap()));
      return List.of(proposal(own, Confidence.SURE));
    }
    List<Entry> backed =
        entries.stream().filter(Entry::isBacked).limit(MOST + peers.size() - 1L).toList();
    List<Proposal> best = new ArrayList<>();
    for (Entry entry : backed) {
      if (backed.get(0).score - entry.score < OUT_OF_THE_RACE) {
        best.add(proposal(entry, standsOut(entry) ? Confidence.LIKELY : Confidence.POSSIBLE));
      }
    }
    return best;
  }

  private boolean standsOut(Entry entry) {
    return entry.equals(entries.get(0))
        && entry.fits
        && (entry.clues().count() > 1
            || entry.clues().anyMatch(clue -> clue.isTelling() && inquiry.trusts(clue)))
        && (entries.size() == 1 || entry.score - entries.get(1).score >= LEAD);
  }

  /** Whether two independent clues speak for it, of which one can single out a face. */
  private boolean isBorneOut(Entry entry) {
    boolean silent = inquiry.gap().isSilent();
    List<Clue> telling =
        entry.passed.stream()
            .filter(
                each -> each.clue().isTelling() && (each.binding() || each.clue() == Clue.COUNT))
            .map(Criterion::clue)
            .filter(clue -> inquiry.trusts(clue) && (!silent || SHOWING_LOSS.contains(clue)))
            .toList();
    // A relationship that names no aspect may have lost a datum, and no face at all.
    Gap gap = inquiry.gap();
    if (gap.kind() == Gap.Kind.ASPECT
        && !gap.holder().isAny("dimensional_size", "dimensional_location")
        && !telling.contains(Clue.LEFTOVER)) {
      return false;
    }
    if (telling.stream().allMatch(clue -> clue == Clue.VALUE) && !bearsOutValue(entry)) {
      return false;
    }
    boolean direct =
        telling.contains(Clue.HALF)
            || telling.contains(Clue.EARLIER)
            || telling.contains(Clue.SURFACE);
    return !telling.isEmpty() && entry.clues().count() > 1 && (direct || !unexplained);
  }

  /**
   * The feature may be gone from the part, and then another of its size is the only one that fits.
   * So it must have no size of its own, and something must point at it.
   */
  private boolean bearsOutValue(Entry entry) {
    Habits habits = inquiry.survey().habits();
    boolean sized =
        inquiry.semantic().stream().anyMatch(Habits::isRoundSize)
            && entry.candidate.any(item -> habits.isSized(item.item()));
    return !sized && entry.clues().anyMatch(clue -> clue == Clue.LEADER || clue == Clue.PATTERN);
  }

  private Proposal proposal(Entry entry, Confidence confidence) {
    return new Proposal(
        inquiry.gap(), entry.candidate.entities(), confidence, evidence(entry.passed));
  }

  /** The firmest first. Of several hints of one clue, the first says enough. */
  static List<String> evidence(List<Criterion> passed) {
    Set<Clue> told = EnumSet.noneOf(Clue.class);
    return passed.stream()
        .filter(each -> !each.words().isEmpty())
        .sorted(Comparator.comparing(Criterion::clue))
        .filter(
            each ->
                told.add(each.clue() == Clue.NEARNESS ? Clue.LEADER : each.clue())
                    || each.binding())
        .map(Criterion::words)
        .distinct()
        .toList();
  }
}
