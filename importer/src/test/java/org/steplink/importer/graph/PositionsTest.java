package org.steplink.importer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
  @ParameterizedTest
  @ValueSource(longs = {2, 100, 300, 100_000, Long.MAX_VALUE / 5_001})
  void findsEveryIdHoweverFarApartTheyLie(long step) {
    long[] ids = LongStream.range(0, 5_000).map(i -> i * step).toArray();
    Positions positions = new Positions(ids[ids.length - 1], ids.length);
    for (int i = 0; i < ids.length; i++) {
      positions.put(ids[i], i);
    }
    // A dangling reference may lie beyond the highest instance.
    positions.put(Long.MAX_VALUE, ids.length);

    for (int i = 0; i < ids.length; i++) {
      assertThat(positions.of(ids[i])).isEqualTo(i);
      assertThat(positions.of(ids[i] + 1)).isEqualTo(Positions.ABSENT);
    }
    assertThat(positions.of(Long.MAX_VALUE)).isEqualTo(ids.length);
  }
}
