package org.steplink.importer.part21;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

/** Prints the parser's speed on the files and folders given, from bytes in memory to instances. */
public final class ParserBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 15);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private ParserBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (StepSource source : StepSources.expand(List.of(args))) {
      try (InputStream in = source.open()) {
        files.add(in.readAllBytes());
      }
    }
    double megabytes = files.stream().mapToLong(file -> file.length).sum() / 1e6;
    double[] byCpu = new double[ROUNDS];
    double[] byClock = new double[ROUNDS];
    long instances = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long cpu = THREADS.getCurrentThreadCpuTime();
      long clock = System.nanoTime();
      instances = parseAll(files);
      byCpu[round] = megabytes * 1e9 / (double) (THREADS.getCurrentThreadCpuTime() - cpu);
      byClock[round] = megabytes * 1e9 / (double) (System.nanoTime() - clock);
    }
    System.out.printf("%d files, %.1f MB, %d instances%n", files.size(), megabytes, instances);
    System.out.printf(
        "cold: %.0f MB/s of thread CPU time, %.0f MB/s by the clock%n", byCpu[0], byClock[0]);
    System.out.printf(
        "warm: %.0f MB/s of thread CPU time, %.0f MB/s by the clock%n", warm(byCpu), warm(byClock));
  }

  private static long parseAll(List<byte[]> files) throws IOException {
    long instances = 0;
    for (byte[] file : files) {
      InputStream in = new ByteArrayInputStream(file);
      instances += Part21Reader.read(in, "benchmark", ReadOptions.DEFAULTS).instances().size();
    }
    return instances;
  }

  /** The median of the later half of the rounds. */
  private static double warm(double[] speeds) {
    double[] later = Arrays.copyOfRange(speeds, speeds.length / 2, speeds.length);
    Arrays.sort(later);
    return later[later.length / 2];
  }
}
