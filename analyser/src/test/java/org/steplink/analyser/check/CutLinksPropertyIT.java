package org.steplink.analyser.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;
import org.steplink.importer.testing.ProjectFiles;

/** Cuts one link of a sound sample at random, and expects that cut and no other to be reported. */
class CutLinksPropertyIT {
  private static final int CUTS_OF_EACH_KIND = 5;

  /** A damaged file, with the instance at which its ways should now end, and why. */
  private record Cut(StepFile file, long at, String cause) {}

  @ParameterizedTest
  @ValueSource(strings = {"bracket.stp", "drawing.stp"})
  void eachCutIsReportedWhereItWasMade(String sample) {
    StepFile sound = Part21Reader.read(ProjectFiles.testData(sample), ReadOptions.DEFAULTS);
    FileReport before = Checks.files(List.of(sound)).get(0);
    assertThat(before.findings()).isEmpty();
    List<Cut> cuts = cuts(sound, before, new Random(sample.hashCode()));

    List<FileReport> reports = Checks.files(cuts.stream().map(Cut::file).toList());

    assertThat(cuts).hasSizeGreaterThanOrEqualTo(2 * CUTS_OF_EACH_KIND);
    for (int i = 0; i < cuts.size(); i++) {
      assertReported(cuts.get(i), before, reports.get(i));
    }
  }

  private static void assertReported(Cut cut, FileReport before, FileReport after) {
    String description = cut.cause() + " at #" + cut.at();
    Map<Long, Link> earlier = before.linksById();
    assertThat(after.findings())
        .as(description)
        .isNotEmpty()
        .allSatisfy(finding -> assertThat(finding.path()).endsWith(cut.at()));
    for (Link link : after.links()) {
      if (!link.geometry().equals(earlier.get(link.id()).geometry())) {
        assertThat(link.status()).as(description).isIn(LinkStatus.BROKEN, LinkStatus.PARTIAL);
      }
      assertThat(link.deadEnds())
          .as(description)
          .allMatch(end -> end.cause().equals(cut.cause()) && Checks.endOf(end) == cut.at());
    }
  }

  private static List<Cut> cuts(StepFile file, FileReport sound, Random random) {
    Set<Long> reached =
        sound.links().stream()
            .flatMap(link -> link.geometry().stream())
            .collect(Collectors.toSet());
    List<Instance> usages = named(file, "geometric_item_specific_usage");
    // An aspect with a second usage keeps that one, and nothing in the file tells of the loss.
    List<Instance> onlyUsages =
        usages.stream()
            .filter(one -> usages.stream().filter(u -> target(u, 2) == target(one, 2)).count() == 1)
            .toList();
    List<Instance> faces =
        named(file, "advanced_face").stream().filter(face -> reached.contains(face.id())).toList();
    List<Instance> sizes = named(file, "dimensional_size");
    List<Cut> cuts = new ArrayList<>();
    for (int i = 0; i < CUTS_OF_EACH_KIND; i++) {
      long item = pick(reached.stream().sorted().toList(), random);
      cuts.add(new Cut(without(file, item), item, "dangling"));
      long size = pick(sizes, random).id();
      cuts.add(new Cut(edited(file, size, values -> with(values, 0)), size, "unset"));
      if (!faces.isEmpty()) {
        Instance usage = pick(onlyUsages, random);
        cuts.add(new Cut(without(file, usage.id()), target(usage, 2), "empty"));
        long face = pick(faces, random).id();
        long shell = named(file, "closed_shell").get(0).id();
        cuts.add(new Cut(edited(file, shell, values -> dropped(values, face)), face, "outside"));
      }
    }
    return cuts;
  }

  private static List<Value> with(List<Value> values, int unset) {
    List<Value> changed = new ArrayList<>(values);
    changed.set(unset, Value.Omitted.UNSET);
    return changed;
  }

  private static List<Value> dropped(List<Value> shell, long face) {
    List<Value> faces = new ArrayList<>(((Value.Aggregate) shell.get(1)).items());
    faces.remove(new Value.Reference(face));
    return List.of(shell.get(0), new Value.Aggregate(faces));
  }

  private static long target(Instance instance, int position) {
    return ((Value.Reference) instance.records().get(0).values().get(position)).id();
  }

  private static List<Instance> named(StepFile file, String entity) {
    return file.instances().stream()
        .filter(instance -> !instance.complex() && instance.records().get(0).name().equals(entity))
        .toList();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static StepFile without(StepFile file, long id) {
    return holding(file, file.instances().stream().filter(one -> one.id() != id).toList());
  }

  private static StepFile edited(StepFile file, long id, UnaryOperator<List<Value>> edit) {
    List<Instance> instances = new ArrayList<>();
    for (Instance one : file.instances()) {
      EntityRecord first = one.records().get(0);
      instances.add(
          one.id() == id
              ? new Instance(
                  id,
                  one.line(),
                  false,
                  List.of(new EntityRecord(first.name(), edit.apply(first.values()))))
              : one);
    }
    return holding(file, instances);
  }

  private static StepFile holding(StepFile file, List<Instance> instances) {
    return new StepFile(file.header(), instances, Map.of(), Map.of(), List.of());
  }
}
