package org.steplink.importer.part21;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes exchange files with every kind of value, from a seed. */
final class RandomFiles {
  private static final List<String> NAMES =
      List.of("cartesian_point", "a", "b_2", "!vendor_item", "endsec_x");
  private static final List<String> PIECES =
      List.of(
          "'", "\\", "\\S\\", "\\X2\\", "\\N\\", "/*", "*/", ",", ")", "(", ";", "#1", "$", " ",
          "a", "S", "é", "⌀", "😀", "\n", "\0");

  private final Random random;

  RandomFiles(Random random) {
    this.random = random;
  }

  static String written(StepFile file) throws IOException {
    StringWriter out = new StringWriter();
    Part21Writer.write(file, out);
    return out.toString();
  }

  StepFile file(int size) {
    List<Instance> instances = new ArrayList<>();
    long id = 1;
    for (int i = 0; i < size; i++) {
      id += 1 + (random.nextInt(50) == 0 ? 1L << 40 : random.nextInt(5));
      boolean complex = random.nextInt(5) == 0;
      int records = complex ? 1 + random.nextInt(3) : 1;
      instances.add(new Instance(id, 0, complex, several(records, this::record)));
    }
    Header header =
        new Header(
            several(2, this::text),
            text(),
            text(),
            text(),
            several(1, this::text),
            List.of(),
            text(),
            text(),
            text(),
            several(1, this::text));
    return new StepFile(header, instances, Map.of("root", id), Map.of(1L, "b.stp#top"), List.of());
  }

  private EntityRecord record() {
    return new EntityRecord(
        pick(NAMES), several(random.nextInt(8), () -> value(random.nextInt(11), 0)));
  }

  private Value value(int kind, int depth) {
    return switch (depth > 3 ? kind % 8 : kind) {
      case 0 -> pick(List.of(Value.Omitted.values()));
      case 1 -> new Value.Int(random.nextLong() >> random.nextInt(64));
      case 2 -> new Value.Real(Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1074));
      case 3 -> new Value.Real(random.nextInt() / 1000.0);
      case 4 -> new Value.Text(text());
      case 5 -> new Value.Enumeration(pick(List.of("t", "f", "not_known", "e1")));
      case 6 -> new Value.Binary(pick(List.of("0", "31", "0ABCDEF")));
      case 7 -> new Value.Reference(random.nextLong() >>> (1 + random.nextInt(63)));
      case 8 -> new Value.Typed(pick(NAMES), value(random.nextInt(11), depth + 1));
      case 9 ->
          new Value.Aggregate(
              several(random.nextInt(5), () -> value(random.nextInt(11), depth + 1)));
      default -> uniformList(random.nextInt(8), depth + 1);
    };
  }

  private Value uniformList(int kind, int depth) {
    return new Value.Aggregate(several(random.nextInt(9), () -> value(kind, depth)));
  }

  private String text() {
    return String.join("", several(random.nextInt(7), () -> pick(PIECES)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static <T> List<T> several(int count, Supplier<T> maker) {
    return Stream.generate(maker).limit(count).toList();
  }
}
