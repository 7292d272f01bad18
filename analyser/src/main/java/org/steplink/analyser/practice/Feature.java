package org.steplink.analyser.practice;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/** The geometry that a subject or shape aspect reaches, and what its faces have in common. */
final class Feature {
  private final List<Entity> items;
  private final List<Piece> faces;
  private final Set<Entity> faceItems = new LinkedHashSet<>();
  private final Set<Form> kinds = EnumSet.noneOf(Form.class);
  private final boolean linked;
  private final @Nullable Entity home;
  private final @Nullable Shape direction;
  private final @Nullable Shape axis;
  private final boolean onePlane;

  /**
   * Sums up some geometry.
   *
   * @param placed whether an assembly puts it elsewhere than its coordinates say
   */
  Feature(List<Entity> items, List<Piece> faces, boolean linked, boolean placed) {
    this.items = items;
    this.faces = faces;
    this.linked = linked;
    faces.forEach(face -> faceItems.add(face.item()));
    if (linked && faces.stream().noneMatch(face -> face.shape().isFree())) {
      faces.forEach(face -> kinds.add(face.shape().form()));
    }
    boolean together = faces.stream().map(Piece::representation).distinct().count() == 1;
    this.home = together && !placed ? faces.get(0).representation() : null;
    boolean directed = isAll(Form.PLANE) || isAll(Form.CYLINDER, Form.CONE);
    this.direction = directed ? shared(Nominal::aligned) : null;
    this.axis = isAll(Form.CYLINDER, Form.CONE, Form.TORUS) ? shared(Nominal::coaxial) : null;
    this.onePlane = isOnly(Form.PLANE) && shared(Nominal::coplanar) != null;
  }

  private @Nullable Shape shared(BiPredicate<Shape, Shape> agree) {
    Shape first = faces.get(0).shape();
    return home != null && faces.stream().allMatch(face -> agree.test(first, face.shape()))
        ? first
        : null;
  }

  List<Entity> items() {
    return items;
  }

  List<Piece> faces() {
    return faces;
  }

  Set<Entity> faceItems() {
    return faceItems;
  }

  boolean isLinked() {
    return linked;
  }

  /** The surfaces of its faces. None unless it is linked and each is elementary. */
  Set<Form> kinds() {
    return kinds;
  }

  /** Whether it has faces of known kinds, and nothing else. */
  boolean isOnlyFaces() {
    return !kinds.isEmpty() && items.size() == faces.size();
  }

  /** Whether it has faces, each of one of these kinds. */
  boolean isAll(Form... forms) {
    return !kinds.isEmpty() && List.of(forms).containsAll(kinds);
  }

  /** The same, with nothing besides. */
  boolean isOnly(Form... forms) {
    return isOnlyFaces() && isAll(forms);
  }

  /** Whether it has only faces, all in the same plane. */
  boolean isOnePlane() {
    return onePlane;
  }

  /** A face that stands for all, if they are parallel planes or turn about parallel axes. */
  @Nullable Shape direction() {
    return direction;
  }

  /** A face that stands for all, if they turn about one axis. */
  @Nullable Shape axis() {
    return axis;
  }

  /** Whether it has faces, all in one coordinate system. */
  boolean isInOnePlace() {
    return home != null;
  }

  /** Whether the faces of both lie in one coordinate system, so that they can be compared. */
  boolean isBeside(Feature other) {
    return home != null && home.equals(other.home);
  }
}
