package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;

/** Seeded rewritings of a whole file. */
final class Reexport {
  private Reexport() {}

  /** New numbers, a new order, and other counters in names such as "Linear Size.3". */
  static StepFile shuffled(StepFile file, long seed) {
    Random random = new Random(seed);
    List<Instance> order = new ArrayList<>(file.instances());
    Collections.shuffle(order, random);
    Map<Long, Long> numbers = new HashMap<>();
    order.forEach(instance -> numbers.put(instance.id(), numbers.size() + 1L));
    UnaryOperator<Value> rename =
        value -> {
          if (value instanceof Value.Reference reference) {
            return new Value.Reference(numbers.getOrDefault(reference.id(), 999_999L));
          }
          return value instanceof Value.Text text && text.value().matches("[A-Z][a-zA-Z ]+\\.\\d+")
              ? new Value.Text(text.value() + "7")
              : value;
        };
    return with(
        file, order.stream().map(each -> rewrite(each, numbers.get(each.id()), rename)).toList());
  }

  /** One value in forty is of the wrong kind, extreme, or points at some other instance. */
  static StepFile damaged(StepFile file, long seed) {
    Random random = new Random(seed);
    List<Instance> all = file.instances();
    UnaryOperator<Value> damage =
        value ->
            switch (random.nextInt(200)) {
              case 0 -> new Value.Text("");
              case 1 -> new Value.Real(random.nextBoolean() ? 0 : -1e308);
              case 2 -> new Value.Aggregate(List.of());
              case 3, 4 -> new Value.Reference(all.get(random.nextInt(all.size())).id());
              default -> value;
            };
    return with(file, all.stream().map(each -> rewrite(each, each.id(), damage)).toList());
  }

  private static StepFile with(StepFile file, List<Instance> instances) {
    return new StepFile(file.header(), instances, Map.of(), Map.of(), List.of());
  }

  private static Instance rewrite(Instance instance, long id, UnaryOperator<Value> change) {
    List<EntityRecord> records =
        instance.records().stream()
            .map(record -> new EntityRecord(record.name(), rewrite(record.values(), change)))
            .toList();
    return new Instance(id, instance.line(), instance.complex(), records);
  }

  private static List<Value> rewrite(List<Value> values, UnaryOperator<Value> change) {
    return values.stream().map(value -> rewrite(value, change)).toList();
  }

  private static Value rewrite(Value value, UnaryOperator<Value> change) {
    if (value instanceof Value.Aggregate aggregate) {
      return new Value.Aggregate(rewrite(aggregate.items(), change));
    }
    return value instanceof Value.Typed typed
        ? new Value.Typed(typed.type(), rewrite(typed.value(), change))
        : change.apply(value);
  }
}
