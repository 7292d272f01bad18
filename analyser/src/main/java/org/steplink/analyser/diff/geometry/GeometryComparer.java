package org.steplink.analyser.diff.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.geometry.Shape;

/** Works out the {@link GeometryChange} between an old subject's geometry and a new one's. */
public record GeometryComparer(ModelGeometry before, ModelGeometry after, double precision) {
  private static final int NEIGHBOURS = 8;

  public GeometryChange between(ComparedSubject old, ComparedSubject now) {
    List<Patch> lost = missing(old, now);
    List<Patch> gained = missing(now, old);
    Map<Boolean, List<Patch>> stillThere = split(lost, after);
    Map<Boolean, List<Patch>> thereBefore = split(gained, before);
    Set<Patch> vanished = new LinkedHashSet<>(stillThere.getOrDefault(false, List.of()));
    Set<Patch> created = new LinkedHashSet<>(thereBefore.getOrDefault(false, List.of()));
    List<GeometryChange.Edit> edits = new ArrayList<>();
    for (GeometryChange.Edit edit : candidates(vanished, created)) {
      if (vanished.contains(edit.before()) && created.remove(edit.after())) {
        vanished.remove(edit.before());
        edits.add(edit);
      }
    }
    return new GeometryChange(
        Math.min(old.patches().size() - lost.size(), now.patches().size() - gained.size()),
        edits,
        List.copyOf(vanished),
        stillThere.getOrDefault(true, List.of()),
        List.copyOf(created),
        thereBefore.getOrDefault(true, List.of()));
  }

  /** How far one patch is from being the other, in millimetres. */
  public static double distance(Patch one, Patch other) {
    Shape a = one.shape();
    Shape b = other.shape();
    return one.centre().distanceTo(other.centre())
        + Math.abs(a.radius() - b.radius())
        + a.axis().cross(b.axis()).length() * one.size();
  }

  private List<Patch> missing(ComparedSubject from, ComparedSubject in) {
    List<Patch> inexact =
        from.patches().stream().filter(patch -> !in.places().contains(patch.place())).toList();
    if (inexact.isEmpty()) {
      return inexact;
    }
    Map<Integer, List<Patch>> byCarrier =
        in.patches().stream().collect(Collectors.groupingBy(Patch::carrier));
    return inexact.stream()
        .filter(
            patch ->
                byCarrier.getOrDefault(patch.carrier(), List.of()).stream()
                    .noneMatch(other -> isRetrimmed(patch, other)))
        .toList();
  }

  /** An island inside a face's box overlaps it too, but then each model has both of them. */
  private boolean isRetrimmed(Patch one, Patch other) {
    return one.overlaps(other, precision)
        && !(before.hasExactly(one)
            && before.hasExactly(other)
            && after.hasExactly(one)
            && after.hasExactly(other));
  }

  private static Map<Boolean, List<Patch>> split(List<Patch> patches, ModelGeometry model) {
    return patches.stream().collect(Collectors.partitioningBy(model::has));
  }

  private static List<GeometryChange.Edit> candidates(
      Collection<Patch> old, Collection<Patch> fresh) {
    KdTree<Patch> nearby = new KdTree<>(fresh, Patch::centre);
    return old.stream()
        .flatMap(
            one ->
                nearby.nearest(one.centre(), NEIGHBOURS).stream()
                    .filter(other -> other.shape().form() == one.shape().form())
                    .map(other -> new GeometryChange.Edit(one, other)))
        .sorted(Comparator.comparingDouble(edit -> distance(edit.before(), edit.after())))
        .toList();
  }
}
