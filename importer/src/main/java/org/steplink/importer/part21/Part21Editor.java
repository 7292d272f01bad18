package org.steplink.importer.part21;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;

/** Changes and adds instances in an exchange file, and keeps every other byte of it. */
public final class Part21Editor {
  private static final Pattern SEMICOLON = Pattern.compile(";");
  private static final Pattern END_OF_SECTION = Pattern.compile("(?i)ENDSEC\\s*;");
  private static final Pattern SIGNATURE = Pattern.compile("(?i)SIGNATURE");

  private record Written(Instance instance, String comment) {}

  private final String name;
  private final ReadOptions options;
  private final SourceText source;
  private final StepFile file;
  private final Map<Long, Instance> instances = new HashMap<>();
  private final Map<Long, List<Long>> referrersOfMissing = new HashMap<>();
  private final Map<Long, Written> changed = new HashMap<>();
  private final Map<Long, Written> added = new LinkedHashMap<>();
  private long lastNumber;

  /**
   * Reads a file's unpacked bytes.
   *
   * @throws InputException if they are no exchange file
   */
  public Part21Editor(byte[] bytes, String name, ReadOptions options) {
    this.name = name;
    this.options = options;
    file = Part21Reader.read(StepSource.holding(name, bytes), options);
    source = new SourceText(bytes, name, options);
    file.instances().forEach(instance -> instances.put(instance.id(), instance));
    for (Instance instance : file.instances()) {
      lastNumber = Math.max(lastNumber, instance.id());
      for (EntityRecord record : instance.records()) {
        record.values().forEach(value -> noteMissing(value, instance));
      }
    }
  }

  private void noteMissing(Value value, Instance holder) {
    if (value instanceof Value.Reference reference && !instances.containsKey(reference.id())) {
      referrersOfMissing.computeIfAbsent(reference.id(), key -> new ArrayList<>()).add(holder.id());
    } else if (value instanceof Value.Typed typed) {
      noteMissing(typed.value(), holder);
    } else if (value instanceof Value.Aggregate aggregate) {
      aggregate.items().forEach(item -> noteMissing(item, holder));
    }
  }

  /** An instance of the file, with the changes so far. */
  public Instance instance(long id) {
    Written latest = changed.get(id);
    return latest != null ? latest.instance() : Objects.requireNonNull(instances.get(id));
  }

  /** The instances that name a number which the file does not have. */
  public List<Long> referrersOfMissing(long number) {
    return referrersOfMissing.getOrDefault(number, List.of()).stream().distinct().toList();
  }

  /** Puts an instance in the place of the one with its number. The comment is plain ASCII. */
  public void replace(Instance instance, String comment) {
    changed.merge(
        instance.id(),
        new Written(instance, comment),
        (old, now) -> new Written(instance, old.comment() + "; " + comment));
  }

  /** Adds an instance under a number that the file neither has nor names. */
  public Instance add(String entity, List<Value> values, String comment) {
    do {
      lastNumber = lastNumber == Long.MAX_VALUE ? 1 : lastNumber + 1;
    } while (isTaken(lastNumber));
    Instance instance =
        new Instance(lastNumber, 0, false, List.of(new EntityRecord(entity, values)));
    added.put(lastNumber, new Written(instance, comment));
    return instance;
  }

  private boolean isTaken(long number) {
    return instances.containsKey(number)
        || referrersOfMissing.containsKey(number)
        || file.externalReferences().containsKey(number)
        || file.anchors().containsValue(number);
  }

  /** Whether the file has a SIGNATURE section, which any edit voids. */
  public boolean isSigned() {
    return source.find(SIGNATURE, endOfData()) >= 0;
  }

  /**
   * The edited file.
   *
   * @throws InputException if it would not read as the old one with just these edits
   */
  public byte[] bytes() {
    String text = source.text();
    StringBuilder edited = new StringBuilder(text.length() + 200 * (changed.size() + added.size()));
    Map<Integer, Written> byStart = new TreeMap<>();
    changed.forEach(
        (id, each) -> byStart.put(startOf(Objects.requireNonNull(instances.get(id))), each));
    int done = 0;
    for (Map.Entry<Integer, Written> each : byStart.entrySet()) {
      int end = source.find(SEMICOLON, each.getKey());
      if (end < 0 || each.getKey() < done) {
        throw cannotEdit(each.getValue().instance());
      }
      edited.append(text, done, each.getKey()).append(line(each.getValue()));
      done = end + 1;
    }
    int end = endOfData();
    int lineStart = source.blankLineStart(end);
    int place = Math.max(done, lineStart < 0 ? end : lineStart);
    edited.append(text, done, place);
    added
        .values()
        .forEach(
            each -> edited.append(line(each)).append(lineStart < 0 ? "" : source.lineEnd(end)));
    byte[] bytes = source.encode(edited.append(text, place, text.length()));
    verify(Part21Reader.read(StepSource.holding(name, bytes), options));
    return bytes;
  }

  private static String line(Written written) {
    return Part21Writer.format(written.instance()) + " /* " + written.comment() + " */";
  }

  private int startOf(Instance instance) {
    int start = source.startOf(instance);
    if (start < 0) {
      throw cannotEdit(instance);
    }
    return start;
  }

  private int endOfData() {
    Instance last = file.instances().get(file.instances().size() - 1);
    int end = source.find(END_OF_SECTION, startOf(last));
    if (end < 0) {
      throw cannotEdit(last);
    }
    return end;
  }

  // The reader forgives more than the search for an instance's text knows of.
  private void verify(StepFile edited) {
    Map<Long, Instance> expected = new HashMap<>(instances);
    Stream.concat(changed.values().stream(), added.values().stream())
        .forEach(each -> expected.put(each.instance().id(), each.instance()));
    for (Instance instance : edited.instances()) {
      Instance wanted = expected.remove(instance.id());
      if (wanted == null || !wanted.records().equals(instance.records())) {
        throw cannotEdit(instance);
      }
    }
    if (!expected.isEmpty()) {
      throw cannotEdit(expected.values().iterator().next());
    }
  }

  private InputException cannotEdit(Instance instance) {
    return new InputException(
        "%s:%d: the text around #%d is too irregular to be edited safely"
            .formatted(name, instance.line(), instance.id()));
  }
}
