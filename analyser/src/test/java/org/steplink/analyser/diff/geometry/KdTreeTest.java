package org.steplink.analyser.diff.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.geometry.Vector;

class KdTreeTest {
  @Test
  void findsWhatASearchOfEverythingFinds() {
    Random random = new Random(1);
    List<Vector> points =
        Stream.generate(
                () -> new Vector(random.nextDouble(), 9 * random.nextDouble(), random.nextInt(2)))
            .limit(500)
            .toList();
    KdTree<Vector> tree = new KdTree<>(points.subList(50, 500), point -> point);
    for (Vector probe : points.subList(0, 50)) {
      assertThat(tree.nearest(probe, 5))
          .isEqualTo(
              points.stream()
                  .skip(50)
                  .sorted(Comparator.comparingDouble(probe::distanceTo))
                  .limit(5)
                  .toList());
    }
  }
}
