package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.ImportListener;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * Measures how often {@code repair} restores a seeded cut. Arguments: a seed, the numbers of cuts
 * of the three kinds, and the files.
 */
public final class RepairBenchmark {
  // So many damaged files share a store.
  private static final int BATCH = 30;

  /** The kinds of damage, in the order of the arguments. */
  enum Cut {
    WITH_EARLIER("A usage deleted, with --from"),
    TWIN("A face replaced by its twin"),
    ALONE("A usage deleted, from the one file");

    private final String title;

    Cut(String title) {
      this.title = title;
    }
  }

  /**
   * A file before any cut.
   *
   * @param earlier the same, renumbered and shuffled
   */
  private record Sound(String name, StepFile file, List<Link> links, ModelGraph earlier) {}

  private record Usage(Sound sound, long id, List<Long> items, boolean onFaces) {}

  private final List<Usage> usages = new ArrayList<>();
  private final Random random;

  RepairBenchmark(List<String> paths, long seed) {
    random = new Random(seed);
    List<StepSource> sources = new ArrayList<>(StepSources.expand(paths));
    List<StepFile> files =
        sources.stream().map(source -> Part21Reader.read(source, ReadOptions.DEFAULTS)).toList();
    files.forEach(file -> sources.add(Damage.source("earlier.stp", Damage.shuffled(file, random))));
    try (Workspace workspace =
        Workspace.ofSources(
            sources, ImportSettings.defaults(), Extent.BUNDLED_RULES, ImportListener.SILENT)) {
      List<StoredModel> models =
          workspace.inputs().stream()
              .map(input -> Objects.requireNonNull(input.model(), input.error()))
              .toList();
      for (int i = 0; i < files.size(); i++) {
        StoredModel model = models.get(i);
        add(
            new Sound(
                model.name(),
                files.get(i),
                Checker.links(workspace, model),
                workspace.graph(models.get(files.size() + i))),
            workspace.graph(model));
      }
    }
  }

  private void add(Sound sound, ModelGraph graph) {
    for (Entity usage : graph.all("item_identified_representation_usage")) {
      List<Entity> items = usage.refs("identified_item");
      if (!usage.is("draughting_model_item_association") && !items.isEmpty()) {
        boolean onFaces = items.stream().allMatch(item -> item.isAny("face", "tessellated_face"));
        usages.add(new Usage(sound, usage.id(), items.stream().map(Entity::id).toList(), onFaces));
      }
    }
  }

  public static void main(String[] arguments) {
    int kinds = Cut.values().length;
    if (arguments.length < kinds + 2) {
      throw new IllegalArgumentException(
          "usage: RepairBenchmark SEED WITH_EARLIER TWINS ALONE FILE...");
    }
    RepairBenchmark benchmark =
        new RepairBenchmark(
            List.of(arguments).subList(kinds + 1, arguments.length), Long.parseLong(arguments[0]));
    System.out.printf(
        "%d usages in %d files%n", benchmark.usages.size(), arguments.length - kinds - 1);
    int place = 1;
    for (Cut cut : Cut.values()) {
      print(cut, benchmark.run(cut, Integer.parseInt(arguments[place++])));
    }
  }

  /** Cuts so many usages, drawn evenly and each at most once, and each in a copy of its own. */
  List<RepairTrial> run(Cut cut, int count) {
    List<Usage> drawn =
        new ArrayList<>(
            usages.stream().filter(usage -> cut != Cut.TWIN || usage.onFaces()).toList());
    Collections.shuffle(drawn, random);
    List<RepairTrial> trials = new ArrayList<>();
    int end = Math.min(count, drawn.size());
    for (int start = 0; start < end; start += BATCH) {
      List<Usage> batch = drawn.subList(start, Math.min(end, start + BATCH));
      List<RepairReport> reports =
          new Repairer().repair(batch.stream().map(usage -> request(cut, usage)).toList());
      for (int i = 0; i < batch.size(); i++) {
        trials.add(judge(cut, batch.get(i), reports.get(i)));
      }
    }
    return trials;
  }

  private static RepairRequest request(Cut cut, Usage usage) {
    Sound sound = usage.sound();
    StepFile damaged =
        cut == Cut.TWIN
            ? Damage.twinned(sound.file(), usage.items().get(0))
            : Damage.without(sound.file(), Set.of(usage.id()));
    return new RepairRequest(
        Damage.source(sound.name(), damaged),
        null,
        cut == Cut.WITH_EARLIER ? sound.earlier() : null,
        Map.of());
  }

  private static RepairTrial judge(Cut cut, Usage usage, RepairReport report) {
    Sound sound = usage.sound();
    String name = sound.name() + " usage #" + usage.id();
    long twin = Damage.nextNumber(sound.file());
    return cut == Cut.TWIN
        ? RepairTrial.of(
            name, true, List.of(twin), Map.of(usage.items().get(0), twin), sound.links(), report)
        : RepairTrial.of(name, usage.onFaces(), usage.items(), Map.of(), sound.links(), report);
  }

  private static void print(Cut cut, List<RepairTrial> trials) {
    List<RepairTrial> harmful = trials.stream().filter(RepairTrial::harmful).toList();
    System.out.printf(
        "%n%s: %d cuts, of which %d changed no link. Wrong: %d%n",
        cut.title,
        trials.size(),
        trials.size() - harmful.size(),
        trials.stream().filter(RepairTrial::wrong).count());
    printRates("on faces", harmful.stream().filter(RepairTrial::onFaces).toList());
    printRates("on edges and curves", harmful.stream().filter(trial -> !trial.onFaces()).toList());
    printRates("all", harmful);
    trials.stream()
        .filter(
            trial ->
                trial.wrong()
                    || (!trial.restored() && (cut != Cut.ALONE || !trial.why().isEmpty())))
        .forEach(
            trial ->
                System.out.printf(
                    "  %s %s %s%n", trial.wrong() ? "WRONG" : "missed", trial.cut(), trial.why()));
  }

  private static void printRates(String title, List<RepairTrial> trials) {
    long restored = trials.stream().filter(RepairTrial::restored).count();
    long suggested = trials.stream().filter(RepairTrial::suggested).count();
    if (!trials.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "  %-20s of %4d: restored exactly %4d %5.1f %%; among the first three of check %4d %5.1f %%%n",
          title,
          trials.size(),
          restored,
          100.0 * restored / trials.size(),
          suggested,
          100.0 * suggested / trials.size());
    }
  }
}
