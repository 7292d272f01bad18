package org.steplink.importer.store.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.exceptions.KernelException;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.TokenHolder;

/** The numbers under which a new database knows labels, relationship types and property names. */
final class Tokens {
  /**
   * A node record has 36 bits for its labels, so five to seven of them fit only if their numbers
   * are small. These come first because nearly every instance in a file is such geometry.
   */
  private static final String FREQUENT_LABELS =
      """
      Instance RepresentationItem GeometricRepresentationItem TopologicalRepresentationItem
      Face FaceSurface AdvancedFace Curve BoundedCurve BSplineCurve BSplineCurveWithKnots Surface
      ElementarySurface BoundedSurface BSplineSurface BSplineSurfaceWithKnots Plane
      CylindricalSurface ConicalSurface Edge EdgeCurve Vertex VertexPoint Loop Path EdgeLoop
      Conic Circle Polyline TrimmedCurve FaceBound FaceOuterBound Point CartesianPoint Direction
      Vector Line Placement Axis2Placement3d OrientedEdge SurfaceCurve Pcurve
      """;

  private final TokenHolders holders;
  private final Map<String, Integer> types = new HashMap<>();
  private final Map<List<String>, LabelSet> labelSets = new HashMap<>();

  Tokens(TokenHolders holders) {
    this.holders = holders;
    FREQUENT_LABELS
        .lines()
        .flatMap(line -> List.of(line.split(" ")).stream())
        .forEach(label -> id(holders.labelTokens(), label));
  }

  LabelSet labels(List<String> names) {
    LabelSet set = labelSets.get(names);
    if (set == null) {
      TokenHolder labels = holders.labelTokens();
      set = new LabelSet(names.stream().mapToInt(name -> id(labels, name)).sorted().distinct());
      labelSets.put(names, set);
    }
    return set;
  }

  Collection<LabelSet> labelSets() {
    return labelSets.values();
  }

  int relationshipType(String name) {
    return types.computeIfAbsent(name, key -> id(holders.relationshipTypeTokens(), key));
  }

  int propertyKey(String name) {
    return id(holders.propertyKeyTokens(), name);
  }

  private static int id(TokenHolder holder, String name) {
    try {
      return holder.getOrCreateId(name);
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
  }
}
