package org.steplink.analyser.repair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;

/** Ways to spoil a parsed file. */
final class Damage {
  private static final Set<String> SHELLS =
      Set.of("closed_shell", "open_shell", "tessellated_solid", "tessellated_shell");
  // A twin has these of its own, and shares the edges with its neighbours.
  private static final Pattern COPIED =
      Pattern.compile("face_(outer_)?bound|edge_loop|oriented_edge|plane|.*_surface");

  private Damage() {}

  static StepFile without(StepFile file, Collection<Long> ids) {
    return with(file, file.instances().stream().filter(each -> !ids.contains(each.id())).toList());
  }

  /** The number that {@link #twinned} gives the twin. */
  static long nextNumber(StepFile file) {
    return file.instances().stream().mapToLong(Instance::id).max().orElse(0) + 1;
  }

  /** A copy of a face takes its place in the shell, and all else goes on naming the old one. */
  static StepFile twinned(StepFile file, long face) {
    Map<Long, Instance> byId =
        file.instances().stream().collect(Collectors.toMap(Instance::id, each -> each));
    long twin = nextNumber(file);
    Map<Long, Long> copies = new LinkedHashMap<>(Map.of(face, twin));
    Deque<Long> pending = new ArrayDeque<>(List.of(face));
    while (!pending.isEmpty()) {
      for (EntityRecord record : Objects.requireNonNull(byId.get(pending.pop())).records()) {
        for (long id : InstanceEdits.numbers(new Value.Aggregate(record.values()))) {
          if (is(Objects.requireNonNull(byId.get(id)), COPIED.asMatchPredicate())
              && copies.putIfAbsent(id, twin + copies.size()) == null) {
            pending.add(id);
          }
        }
      }
    }
    return with(
        file,
        Stream.concat(
                file.instances().stream()
                    .map(
                        each ->
                            is(each, SHELLS::contains)
                                ? renumbered(each, Map.of(face, twin))
                                : each),
                copies.keySet().stream()
                    .map(id -> renumbered(Objects.requireNonNull(byId.get(id)), copies)))
            .toList());
  }

  /** The same model with other numbers, in another order. */
  static StepFile shuffled(StepFile file, Random random) {
    List<Instance> instances = new ArrayList<>(file.instances());
    Collections.shuffle(instances, random);
    Map<Long, Long> numbers = new HashMap<>();
    long first = nextNumber(file) / 2;
    instances.forEach(each -> numbers.put(each.id(), first + numbers.size()));
    return with(file, instances.stream().map(each -> renumbered(each, numbers)).toList());
  }

  static StepSource source(String name, StepFile file) {
    StringWriter text = new StringWriter();
    try {
      Part21Writer.write(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return StepSource.holding(name, text.toString().getBytes(UTF_8));
  }

  private static boolean is(Instance instance, Predicate<String> entity) {
    return instance.records().stream().map(EntityRecord::name).anyMatch(entity);
  }

  private static Instance renumbered(Instance instance, Map<Long, Long> numbers) {
    return new Instance(
        numbers.getOrDefault(instance.id(), instance.id()),
        0,
        instance.complex(),
        instance.records().stream()
            .map(each -> new EntityRecord(each.name(), renumbered(each.values(), numbers)))
            .toList());
  }

  private static List<Value> renumbered(List<Value> values, Map<Long, Long> numbers) {
    List<Value> result = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof Value.Reference reference) {
        result.add(new Value.Reference(numbers.getOrDefault(reference.id(), reference.id())));
      } else if (value instanceof Value.Typed typed) {
        result.add(
            new Value.Typed(typed.type(), renumbered(List.of(typed.value()), numbers).get(0)));
      } else {
        result.add(
            value instanceof Value.Aggregate all
                ? new Value.Aggregate(renumbered(all.items(), numbers))
                : value);
      }
    }
    return result;
  }

  private static StepFile with(StepFile file, List<Instance> instances) {
    return new StepFile(file.header(), instances, Map.of(), file.externalReferences(), List.of());
  }
}
