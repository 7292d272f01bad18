package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

class PipelineTest {
  private final List<StepSource> sources =
      StepSources.expand(IntStream.range(0, 300).mapToObj(n -> "none-" + n + ".stp").toList());
  private final List<StepSource> stored = new ArrayList<>();

  @Test
  void storesInOrderAndHoldsOnlyAFewFiles() {
    AtomicInteger held = new AtomicInteger();

    Pipeline.storingInOrder()
        .run(
            sources,
            source -> {
              assertThat(held.incrementAndGet()).isLessThanOrEqualTo(6);
              return () -> {
                stored.add(source);
                held.decrementAndGet();
              };
            });

    assertThat(stored).isEqualTo(sources);
  }

  @Test
  void aFaultStopsTheFilesAfterIt() {
    Error fault = new OutOfMemoryError();
    Runnable failing =
        () -> {
          throw fault;
        };

    assertThatThrownBy(
            () ->
                Pipeline.storingInOrder()
                    .run(
                        sources, each -> each == sources.get(9) ? failing : () -> stored.add(each)))
        .isSameAs(fault);
    assertThat(stored).isEqualTo(sources.subList(0, 9));
  }
}
