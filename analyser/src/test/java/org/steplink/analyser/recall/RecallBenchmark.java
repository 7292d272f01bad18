package org.steplink.analyser.recall;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/**
 * Measures how often {@code check} notices a usage that was moved to another face, or removed.
 * Arguments: a seed, the numbers of moves and of removals, a kind of subject or "all", and the
 * files.
 */
public final class RecallBenchmark {
  // So many faulty files share a store.
  private static final int BATCH = 50;

  // The other rules do not look at which face a usage names.
  private static final Checker CHECKER =
      new Checker(
          RuleCatalogue.bundled(), new RuleSelection(List.of("link", "pmi"), List.of(), List.of()));

  private final Map<String, FileReport> untouched = new LinkedHashMap<>();
  private final FaultSeeder seeder = new FaultSeeder();

  RecallBenchmark(List<String> paths) {
    try (Workspace workspace = open(paths)) {
      for (FileReport file : CHECKER.check(workspace, false).files()) {
        untouched.put(file.path(), file);
        seeder.add(
            file.path(), workspace.graph(Objects.requireNonNull(file.model(), file.error())));
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 5
        || !(arguments[3].equals("all") || FaultSeeder.KINDS.contains(arguments[3]))) {
      System.err.println("usage: RecallBenchmark SEED MOVES REMOVALS KIND|all FILE...");
      System.exit(2);
    }
    RecallBenchmark benchmark =
        new RecallBenchmark(List.of(arguments).subList(4, arguments.length));
    benchmark.printAlarms();
    Random random = new Random(Long.parseLong(arguments[0]));
    FaultSeeder seeder = benchmark.seeder;
    if (!arguments[3].equals("all")) {
      seeder.keepOnly(arguments[3]);
    }
    print("Moves", benchmark.run(() -> seeder.move(random), Integer.parseInt(arguments[1])));
    print("Removals", benchmark.run(() -> seeder.removal(random), Integer.parseInt(arguments[2])));
  }

  List<Trial> run(Supplier<SeededFault> draw, int count) throws IOException {
    // In the order of their files, so that each is parsed about once.
    List<SeededFault> faults =
        Stream.generate(draw).limit(count).sorted(Comparator.comparing(SeededFault::path)).toList();
    List<Trial> trials = new ArrayList<>();
    for (int start = 0; start < count; start += BATCH) {
      trials.addAll(run(faults.subList(start, Math.min(count, start + BATCH))));
    }
    return trials;
  }

  private List<Trial> run(List<SeededFault> faults) throws IOException {
    Path folder = Files.createTempDirectory("steplink-recall");
    List<Path> copies =
        IntStream.range(0, faults.size()).mapToObj(i -> folder.resolve(i + ".stp")).toList();
    try {
      write(faults, copies);
      try (Workspace workspace = open(copies.stream().map(Path::toString).toList())) {
        List<FileReport> reports = CHECKER.check(workspace, false).files();
        return IntStream.range(0, faults.size())
            .mapToObj(
                i ->
                    Trial.of(
                        faults.get(i),
                        Objects.requireNonNull(untouched.get(faults.get(i).path())),
                        reports.get(i)))
            .toList();
      }
    } finally {
      for (Path copy : copies) {
        Files.deleteIfExists(copy);
      }
      Files.delete(folder);
    }
  }

  private static void write(List<SeededFault> faults, List<Path> copies) throws IOException {
    Original original = null;
    for (int i = 0; i < faults.size(); i++) {
      SeededFault fault = faults.get(i);
      if (original == null || !original.path().equals(fault.path())) {
        original = Original.read(fault.path());
      }
      Files.writeString(copies.get(i), original.with(fault));
    }
  }

  private static Workspace open(List<String> paths) {
    return Workspace.ofFiles(paths, ImportSettings.defaults(), Extent.BUNDLED_RULES);
  }

  private void printAlarms() {
    Map<String, Integer> usages = new TreeMap<>();
    seeder.kinds().forEach(kind -> usages.merge(kind, 1, Integer::sum));
    System.out.printf(
        "%d untouched files, with %d usages on faces: %s%nTheir warnings and errors:%n",
        untouched.size(), seeder.kinds().size(), usages);
    Map<String, Integer> alarms = new TreeMap<>();
    untouched.values().stream()
        .flatMap(Trial::alarms)
        .forEach(alarm -> alarms.merge(alarm.rule().id(), 1, Integer::sum));
    alarms.forEach((rule, count) -> System.out.printf("  %-44s %4d%n", rule, count));
  }

  private static void print(String title, List<Trial> trials) {
    if (trials.isEmpty()) {
      return;
    }
    System.out.printf("%n%s noticed, by the kind of subject:%n", title);
    trials.stream()
        .collect(Collectors.groupingBy(Trial::kind, TreeMap::new, Collectors.toList()))
        .forEach(RecallBenchmark::printRecall);
    printRecall("all", trials);
    System.out.println("By rule, and by that rule alone:");
    for (String rule :
        trials.stream().flatMap(trial -> trial.rules().stream()).distinct().sorted().toList()) {
      System.out.printf(
          "  %-44s %4d %4d%n",
          rule,
          trials.stream().filter(trial -> trial.rules().contains(rule)).count(),
          trials.stream().filter(trial -> trial.rules().equals(Set.of(rule))).count());
    }
    System.out.println("Missed:");
    trials.stream()
        .filter(trial -> !trial.isNoticed())
        .forEach(trial -> System.out.printf("  %s (%s)%n", trial.fault(), trial.kind()));
  }

  private static void printRecall(String kind, List<Trial> trials) {
    long noticed = trials.stream().filter(Trial::isNoticed).count();
    System.out.printf(
        Locale.ROOT,
        "  %-12s %4d of %4d %6.1f %%%n",
        kind,
        noticed,
        trials.size(),
        100.0 * noticed / trials.size());
  }
}
