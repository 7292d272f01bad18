package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.JavaRules;
import org.steplink.queries.rules.Rule;

/** Lists the checks of this package for the rule catalogue, and runs them. */
public final class PracticeRules implements JavaRules {
  private static final List<PracticeCheck> CHECKS =
      List.of(
          new TypeOnWrongSurface(),
          new SizeOnWrongSurface(),
          new ZoneOnWrongSurface(),
          new NeedsFeatureOfSize(),
          new FrameDegenerate(),
          new OrientationNotNominal(),
          new NotCoaxial(),
          new DimensionsConflict(),
          new HalfCylinder(),
          new PatternCount(),
          new StrayFace(),
          new TargetOffFace(),
          new AnnotationOffFace(),
          new LeaderElsewhere(),
          new StatedArea(),
          new StatedAreaMisfit(),
          new StatedLength(),
          new StatedText(),
          new Coverage());

  @Override
  public List<Rule> rules() {
    return CHECKS.stream().map(PracticeCheck::rule).toList();
  }

  /** What the Java rules among these find in a model: at most one breach of each by an instance. */
  public static List<Breach> breaches(List<Rule> rules, ModelGraph graph) {
    PmiModel model = new PmiModel(graph);
    List<Breach> breaches = new ArrayList<>();
    for (PracticeCheck check : CHECKS) {
      if (rules.contains(check.rule())) {
        Set<Entity> seen = new HashSet<>();
        check.find(model).filter(breach -> seen.add(breach.instance())).forEach(breaches::add);
      }
    }
    return breaches;
  }
}
