package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportGroupsTest {
  private final List<List<Integer>> finished = new ArrayList<>();
  private final ImportGroups<Integer> groups = new ImportGroups<>(1_000, finished::add);

  @Test
  void aGroupEndsWithTheModelThatFillsIt() {
    IntStream.of(600, 500, 2_000, 10).forEach(size -> groups.add(size, size));
    groups.flush();
    groups.flush();

    assertThat(finished).containsExactly(List.of(600, 500), List.of(2_000), List.of(10));
  }

  @Test
  void tinyModelsDoNotMakeAnEndlessGroup() {
    IntStream.range(0, 450).forEach(model -> groups.add(model, 1));
    groups.flush();

    assertThat(finished).extracting(List::size).containsExactly(200, 200, 50);
  }
}
