package org.steplink.analyser.samples;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.store.StoredModel;

/** A sample in the shared test database, with its links traced. Tests must not change it. */
public record StoredSample(Sample sample, StoredModel model) {
  private static final Map<String, StoredSample> LOADED = new ConcurrentHashMap<>();

  public static StoredSample bracket() {
    return of(new Bracket().sample());
  }

  public static StoredSample drawing() {
    return of(Drawing.sample());
  }

  /** Loads each distinct text once. */
  public static StoredSample of(Sample sample) {
    return LOADED.computeIfAbsent(
        sample.text(), text -> new StoredSample(sample, TracedModels.load(text, "sample.stp")));
  }

  public long id(String name) {
    return sample.id(name);
  }

  public List<Long> ids(String... names) {
    return Stream.of(names).map(sample::id).toList();
  }
}
