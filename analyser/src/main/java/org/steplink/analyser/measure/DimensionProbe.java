package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.queries.graph.Entity;

/** Tries a dimension's value on geometry that it is not linked to. */
public final class DimensionProbe {
  private final Entity subject;
  private final Dimension dimension;
  private final List<String> ends;

  public DimensionProbe(Entity subject) {
    this.subject = subject;
    this.dimension = Dimension.of(subject);
    this.ends = DimensionGauge.endsOf(subject);
  }

  /** The attributes that name its ends. */
  public List<String> ends() {
    return ends;
  }

  /** The verdict if its ends were these pieces, in the order of {@link #ends}. */
  public Verdict verdict(List<List<Piece>> pieces) {
    List<DimensionEnd> tried = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      Entity aspect = subject.ref(ends.get(i));
      tried.add(DimensionEnd.of(pieces.get(i), aspect != null && aspect.is("centre_of_symmetry")));
    }
    return DimensionGauge.verdict(subject, dimension, tried);
  }
}
