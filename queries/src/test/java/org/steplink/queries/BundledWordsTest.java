package org.steplink.queries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BundledWordsTest {
  @Test
  void whatStepsRulesAndFetchesReadIsNamed() {
    assertThat(
            List.of(
                "value_component", "dimensional_size.name", "attribute_value", "uri", "stepLine"))
        .allMatch(BundledWords::mayName);
  }

  @Test
  void theInsideOfAMeshIsNot() {
    assertThat(List.of("position_coords", "triangle_strips", "line_stripsSizes"))
        .noneMatch(BundledWords::mayName);
  }
}
