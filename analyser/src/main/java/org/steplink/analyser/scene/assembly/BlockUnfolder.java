package org.steplink.analyser.scene.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.drawing.DrawingBudget;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.Figure.Use;
import org.steplink.analyser.scene.figure.Figure.Window;

/** Unfolds nested blocks into the list of their uses. */
public final class BlockUnfolder {
  private static final int DEEPEST = 200;
  // A few nested levels can multiply into more copies than any page could show.
  private static final int MOST_VISITS = 100_000;
  private static final long MOST_POINTS = 6_000_000;

  /** What a piece costs the page, in points, beside its own. */
  private static final long PIECE_COST = 20;

  private final DrawingBudget budget;
  private final boolean sheet;
  private final List<Use> uses = new ArrayList<>();
  private final Set<Block> path = new HashSet<>();
  private int visits;
  private long points;

  private BlockUnfolder(DrawingBudget budget, boolean sheet) {
    this.budget = budget;
    this.sheet = sheet;
  }

  public static List<Use> of(Block root, boolean sheet, DrawingBudget budget) {
    BlockUnfolder layout = new BlockUnfolder(budget, sheet);
    layout.place(root, Transform.IDENTITY, null, Set.of());
    return layout.uses;
  }

  private void place(Block block, Transform transform, @Nullable Window window, Set<Long> keys) {
    if (!block.pieces().isEmpty()) {
      double unit = block.millimetres();
      uses.add(new Use(block, transform.stretched(unit, unit, unit), window, keys));
      points += block.pieces().stream().mapToLong(piece -> PIECE_COST + piece.size()).sum();
    }
    path.add(block);
    for (Block.Child child : block.children()) {
      Transform inner = transform.compose(child.transform());
      if (path.contains(child.block()) || !inner.isFinite() || isFull()) {
        budget.leaveOut(child.source());
      } else if (!(sheet && child.modelOnly())) {
        Set<Long> all = new TreeSet<>(keys);
        all.addAll(child.keys());
        List<Vector> corners =
            child.windowOnSheet()
                ? child.window()
                : child.window().stream().map(transform::apply).toList();
        place(child.block(), inner, corners.isEmpty() ? window : Window.around(corners), all);
      }
    }
    path.remove(block);
  }

  private boolean isFull() {
    return ++visits > MOST_VISITS || points > MOST_POINTS || path.size() > DEEPEST;
  }
}
