package org.steplink.analyser.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.steplink.queries.graph.Entity;

/** What a scene has drawn and left out so far, and how much more it may take. */
final class Tally {
  private static final long MOST_POINTS = 2_000_000;
  private static final long MOST_VISITS = 500_000;

  private final Set<Entity> wanted;
  private final Set<Entity> reached = new HashSet<>();
  private final Set<Entity> leftOut = new HashSet<>();
  private long points;
  private long visits;

  Tally(Collection<Entity> wanted) {
    this.wanted = new HashSet<>(wanted);
  }

  void want(Collection<Entity> more) {
    wanted.addAll(more);
  }

  boolean isWanted(Entity item) {
    return wanted.contains(item);
  }

  boolean wasReached(Entity item) {
    return reached.contains(item);
  }

  /** Notes a visit, and says whether there is room to go on. */
  boolean visit(Entity item) {
    reached.add(item);
    return ++visits < MOST_VISITS && points < MOST_POINTS;
  }

  /** Takes back the visit to an item that can only be drawn as an aid. */
  void postpone(Entity item) {
    reached.remove(item);
  }

  void drew(Piece piece) {
    points += piece.size();
  }

  void leaveOut(Entity item) {
    leftOut.add(item);
  }

  /** Does some drawing, and counts the item as left out if that fails. */
  boolean attempt(Entity item, Runnable drawing) {
    try {
      drawing.run();
      return true;
    } catch (Undrawable e) {
      leaveOut(item);
      return false;
    }
  }

  SortedMap<String, Integer> notDrawn() {
    SortedMap<String, Integer> counts = new TreeMap<>();
    leftOut.forEach(item -> counts.merge(item.mainType(), 1, Integer::sum));
    return counts;
  }
}
