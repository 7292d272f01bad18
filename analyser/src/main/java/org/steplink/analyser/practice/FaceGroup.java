package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.queries.graph.Entity;

/** The faces of one feature of a subject, searched for a single one that does not belong. */
final class FaceGroup {
  private final Feature feature;
  private final List<Piece> faces;
  private final Kinship kinship;
  private final PmiModel model;

  FaceGroup(Entity subject, Feature feature, PmiModel model) {
    this.feature = feature;
    this.faces = feature.faces();
    this.kinship = new Kinship(subject, model);
    this.model = model;
  }

  /** The one face that neither touches nor resembles any other. */
  Optional<Piece> loner() {
    return only(this::isAlone);
  }

  /** Whether no face touches or resembles another. */
  boolean fallsApart() {
    return faces.stream().allMatch(this::isAlone);
  }

  /** The one face that touches no other and is in line with none, where all others touch some. */
  Optional<Piece> detached() {
    return only(this::touchesNone)
        .filter(
            face -> others(face).noneMatch(other -> Kinship.inLine(face.shape(), other.shape())));
  }

  /** The one face that is unlike all others, where those are alike and more than one hole. */
  Optional<Piece> oddOne() {
    Piece usual = faces.get(kinship.alike(faces.get(0), faces.get(1)) ? 0 : 2);
    return only(face -> !kinship.alike(usual, face))
        .filter(odd -> others(odd).noneMatch(other -> kinship.alike(odd, other)))
        .filter(
            odd -> !others(odd).allMatch(other -> Nominal.coaxial(usual.shape(), other.shape())));
  }

  /** Whether it has one half of a split cylinder, besides this face, and not the other. */
  boolean lacksAHalf(Piece besides) {
    return others(besides)
        .flatMap(face -> model.otherHalves(face).stream())
        .anyMatch(half -> !feature.faceItems().contains(half));
  }

  private Optional<Piece> only(Predicate<Piece> test) {
    List<Piece> found = faces.stream().filter(test).limit(2).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private boolean isAlone(Piece face) {
    return touchesNone(face) && others(face).noneMatch(other -> kinship.alike(face, other));
  }

  private boolean touchesNone(Piece face) {
    Set<Entity> around = model.neighbours(face.item());
    return around.size() < faces.size()
        ? around.stream().noneMatch(feature.faceItems()::contains)
        : feature.faceItems().stream().noneMatch(around::contains);
  }

  private Stream<Piece> others(Piece face) {
    return faces.stream().filter(other -> !other.item().equals(face.item()));
  }
}
