package org.steplink.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final List<Integer> PIECES = IntStream.range(0, 20).boxed().toList();

  @Test
  void aSlowPieceHoldsUpNoOtherAndKeepsItsPlace() {
    assumeTrue(Threads.AT_ONCE > 1, "one core");
    CompletableFuture<Integer> last = new CompletableFuture<>();

    List<Integer> results =
        Threads.map(
            "test",
            PIECES.iterator(),
            piece -> {
              if (piece == 0) {
                last.orTimeout(1, TimeUnit.MINUTES).join();
              } else if (piece == PIECES.size() - 1) {
                last.complete(piece);
              }
              return piece;
            });

    assertThat(results).isEqualTo(PIECES);
  }

  @Test
  void aFaultIsThrownAsItWas() {
    assertThatThrownBy(() -> Threads.map("test", PIECES.iterator(), piece -> 1 / (piece - 7)))
        .isInstanceOf(ArithmeticException.class);
  }
}
