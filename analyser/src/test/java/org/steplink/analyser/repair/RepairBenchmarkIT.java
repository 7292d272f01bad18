package org.steplink.analyser.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;

/** A few of the benchmark's seeded cuts, in small files of three exporters. */
class RepairBenchmarkIT {
  @Test
  void seededCutsAreRestoredAndNoneWrongly() {
    List<String> files =
        Stream.of(
                "nist/nist_ctc_01_asme1_ap242_2015.stp",
                "nist/nist_ctc_03_asme1_ap242-e2.stp",
                "pmi/bug32745_pmi1_ap242e2.stp")
            .map(name -> ProjectFiles.corpus(name).toString())
            .toList();
    RepairBenchmark benchmark = new RepairBenchmark(files, 1);
    assertThat(benchmark.run(RepairBenchmark.Cut.WITH_EARLIER, 6))
        .hasSize(6)
        .allMatch(RepairTrial::restored);
    assertThat(benchmark.run(RepairBenchmark.Cut.TWIN, 4))
        .hasSize(4)
        .allMatch(trial -> trial.harmful() && trial.restored());
    List<RepairTrial> alone = benchmark.run(RepairBenchmark.Cut.ALONE, 14);
    assertThat(alone).noneMatch(RepairTrial::wrong);
    List<RepairTrial> harmful =
        alone.stream().filter(trial -> trial.harmful() && trial.onFaces()).toList();
    assertThat(harmful).hasSizeGreaterThan(8);
    assertThat((double) harmful.stream().filter(RepairTrial::restored).count())
        .isGreaterThanOrEqualTo(0.4 * harmful.size());
    assertThat((double) harmful.stream().filter(RepairTrial::suggested).count())
        .isGreaterThanOrEqualTo(0.8 * harmful.size());
  }
}
