package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.require;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** A rational B-spline surface. */
final class SplineSurface implements Surface {
  private static final int SAMPLES = 20;
  private static final int SEEDS = 12;

  private final List<Vector> points;
  private final double[] weights;
  private final int columns;
  private final Knots alongU;
  private final Knots alongV;
  private final double reach;
  private final Range u;
  private final Range v;
  private final Map<Uv, Vector> seeds = new LinkedHashMap<>();

  SplineSurface(Entity surface) {
    points = CurveReader.points(surface.refs("control_points_list"));
    weights = surface.numbers("weights_data");
    int rows = surface.numbers("control_points_listSizes").length;
    require(rows > 1 && points.size() % rows == 0);
    require(weights.length == 0 || weights.length == points.size());
    columns = points.size() / rows;
    alongU = Knots.of(surface, "u_", rows);
    alongV = Knots.of(surface, "v_", columns);
    reach = points.stream().mapToDouble(points.get(0)::distanceTo).max().orElse(0);
    u = range(alongU, alongV, true);
    v = range(alongV, alongU, false);
    for (int i = 0; i < SEEDS; i++) {
      for (int j = 0; j < SEEDS; j++) {
        Uv seed =
            new Uv(
                u.low() + u.length() * (i + 0.5) / SEEDS, v.low() + v.length() * (j + 0.5) / SEEDS);
        seeds.put(seed, at(seed.u(), seed.v()));
      }
    }
  }

  // The more the surface turns in a direction, the more facets it gets there.
  private Range range(Knots along, Knots across, boolean isU) {
    boolean closed = true;
    double turning = 0;
    for (double other : Curve.evenly(across.first(), across.last(), 3)) {
      List<Vector> row =
          Curve.evenly(along.first(), along.last(), SAMPLES).stream()
              .map(t -> isU ? at(t, other) : at(other, t))
              .toList();
      closed &= row.get(0).distanceTo(row.get(SAMPLES)) < reach * 1e-5;
      double angle = 0;
      for (int i = 1; i < SAMPLES; i++) {
        Vector before = row.get(i).minus(row.get(i - 1)).unit();
        angle += before.cross(row.get(i + 1).minus(row.get(i)).unit()).length();
      }
      turning = Math.max(turning, angle);
    }
    require(Double.isFinite(turning));
    double facets = Math.max(2, Math.min(Curve.CHORDS, Math.ceil(turning / 0.2)));
    return new Range(along.first(), along.last(), closed, (along.last() - along.first()) / facets);
  }

  @Override
  public Vector at(double atU, double atV) {
    double[] basisU = new double[alongU.degree() + 1];
    double[] basisV = new double[alongV.degree() + 1];
    int row = alongU.basis(atU, basisU);
    int column = alongV.basis(atV, basisV);
    double x = 0;
    double y = 0;
    double z = 0;
    double total = 0;
    for (int i = 0; i < basisU.length; i++) {
      for (int j = 0; j < basisV.length; j++) {
        int place = (row + i) * columns + column + j;
        double weight = basisU[i] * basisV[j] * (weights.length == 0 ? 1 : weights[place]);
        Vector point = points.get(place);
        x += point.x() * weight;
        y += point.y() * weight;
        z += point.z() * weight;
        total += weight;
      }
    }
    return new Vector(x / total, y / total, z / total);
  }

  @Override
  public Uv locate(Vector point, @Nullable Uv hint) {
    Uv found = hint == null ? null : descend(point, hint);
    if (found != null && miss(found, point) < reach * 1e-4) {
      return found;
    }
    Uv seed =
        Collections.min(
                seeds.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().distanceTo(point)))
            .getKey();
    Uv fresh = descend(point, seed);
    return found != null && miss(found, point) <= miss(fresh, point) ? found : fresh;
  }

  private double miss(Uv place, Vector point) {
    return at(place.u(), place.v()).distanceTo(point);
  }

  // Gauss-Newton, slightly damped so that a collapsed side does not make it singular.
  private Uv descend(Vector point, Uv start) {
    double atU = u.clamp(start.u());
    double atV = v.clamp(start.v());
    for (int i = 0; i < 12; i++) {
      Vector here = at(atU, atV);
      double du = u.length() * (atU > u.low() + u.length() / 2 ? -1e-6 : 1e-6);
      double dv = v.length() * (atV > v.low() + v.length() / 2 ? -1e-6 : 1e-6);
      Vector byU = at(atU + du, atV).minus(here);
      Vector byV = at(atU, atV + dv).minus(here);
      Vector gap = point.minus(here);
      double damping = (byU.dot(byU) + byV.dot(byV)) * 1e-9;
      double uu = byU.dot(byU) + damping;
      double vv = byV.dot(byV) + damping;
      double uv = byU.dot(byV);
      double determinant = uu * vv - uv * uv;
      double stepsU = (gap.dot(byU) * vv - gap.dot(byV) * uv) / determinant;
      double stepsV = (gap.dot(byV) * uu - gap.dot(byU) * uv) / determinant;
      double size = Math.hypot(stepsU, stepsV);
      if (!Double.isFinite(size) || size < 1) {
        break;
      }
      double restraint = Math.min(1, 2.5e5 / size);
      atU = u.clamp(atU + stepsU * du * restraint);
      atV = v.clamp(atV + stepsV * dv * restraint);
    }
    return new Uv(atU, atV);
  }

  @Override
  public Range u() {
    return u;
  }

  @Override
  public Range v() {
    return v;
  }
}
