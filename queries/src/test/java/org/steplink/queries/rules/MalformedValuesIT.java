package org.steplink.queries.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.exceptions.Neo4jException;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;
import org.steplink.queries.DerivedStore;

/** Whatever kind of value stands in an attribute, every rule runs and words its findings. */
class MalformedValuesIT {
  private static final List<Value> STRAYS =
      Stream.of(
              "$",
              "7",
              "2.5",
              "'text'",
              ".T.",
              "()",
              "(1,2)",
              "(('a'),('b'))",
              "LABEL('a')",
              "(LABEL('a'),2.)",
              "#999999",
              "#1",
              "(#1,#2)")
          .map(Part21Reader::parseValue)
          .toList();

  @Test
  void noRuleFailsOrLosesItsMessage() {
    Map<String, StepFile> files = damagedFixtures();
    List<String> faults = new ArrayList<>();
    try (DerivedStore store = new DerivedStore(List.copyOf(files.keySet()), files::get)) {
      for (Rule rule : RuleCatalogue.bundled().rules()) {
        try {
          new RuleRunner(store.runner())
              .violations(rule).stream()
                  .filter(
                      one -> one.message().equals(rule.reason()) || one.message().startsWith("["))
                  .limit(1)
                  .forEach(one -> faults.add(describe(one, store)));
        } catch (Neo4jException e) {
          faults.add(rule.id() + ": " + e.getMessage());
        }
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  private static String describe(Violation violation, DerivedStore store) {
    return "%s, #%s of %s: %s"
        .formatted(
            violation.rule().id(),
            violation.id(),
            store.nameOf(violation.model()),
            violation.message());
  }

  // Leaving most references whole lets a rule get as far as the damage.
  private static Map<String, StepFile> damagedFixtures() {
    Map<String, StepFile> files = new LinkedHashMap<>();
    for (Fixture fixture : Fixture.all()) {
      Random random = new Random(fixture.name().hashCode());
      for (Value stray : STRAYS) {
        files.put(
            fixture.name() + " with every plain value " + stray,
            changed(fixture.file(), value -> refers(value) ? value : stray));
        files.put(
            fixture.name() + " with some values " + stray,
            changed(fixture.file(), value -> random.nextInt(5) == 0 ? stray : value));
      }
    }
    return files;
  }

  private static boolean refers(Value value) {
    return value instanceof Value.Reference
        || (value instanceof Value.Aggregate list
            && list.items().stream().anyMatch(MalformedValuesIT::refers));
  }

  private static StepFile changed(StepFile file, UnaryOperator<Value> change) {
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : file.instances()) {
      List<EntityRecord> records =
          instance.records().stream()
              .map(one -> new EntityRecord(one.name(), one.values().stream().map(change).toList()))
              .toList();
      instances.add(new Instance(instance.id(), instance.line(), instance.complex(), records));
    }
    return new StepFile(
        file.header(), instances, file.anchors(), file.externalReferences(), file.warnings());
  }
}
