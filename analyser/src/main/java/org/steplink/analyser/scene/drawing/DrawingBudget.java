package org.steplink.analyser.scene.drawing;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** What a scene has drawn and left out so far, and how much more it may take. */
public final class DrawingBudget {
  private static final long MOST_POINTS = 2_000_000;
  private static final long MOST_VISITS = 500_000;

  private final Set<Entity> wanted;
  private final Set<Entity> reached = new HashSet<>();
  private final Set<Entity> leftOut = new HashSet<>();
  private long points;
  private long visits;

  public DrawingBudget(Collection<Entity> wanted) {
    this.wanted = new HashSet<>(wanted);
  }

  public void want(Collection<Entity> more) {
    wanted.addAll(more);
  }

  public boolean isWanted(Entity item) {
    return wanted.contains(item);
  }

  public boolean wasReached(Entity item) {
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

  void drew(ItemPicture piece) {
    points += piece.size();
  }

  public void leaveOut(Entity item) {
    leftOut.add(item);
  }

  /** Does some drawing, and counts the item as left out if that fails. */
  public boolean attempt(Entity item, Runnable drawing) {
    try {
      drawing.run();
      return true;
    } catch (UnreadableGeometry e) {
      leaveOut(item);
      return false;
    }
  }

  public SortedMap<String, Integer> notDrawn() {
    SortedMap<String, Integer> counts = new TreeMap<>();
    leftOut.forEach(item -> counts.merge(item.mainType(), 1, Integer::sum));
    return counts;
  }
}
