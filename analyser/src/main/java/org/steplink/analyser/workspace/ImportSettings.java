package org.steplink.analyser.workspace;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.ThrowAwayStore;

/**
 * How files become graphs.
 *
 * @param addedSchemas tells these dictionaries from others, so that a file is imported anew when
 *     they change; empty for the bundled ones
 * @param stores where a workspace loads files
 * @param references how far a workspace follows references to other files
 */
@PublicApi
public record ImportSettings(
    ReadOptions readOptions,
    Dictionaries dictionaries,
    String addedSchemas,
    Supplier<TemporaryStore> stores,
    FollowedReferences references) {

  public ImportSettings(
      ReadOptions readOptions,
      Dictionaries dictionaries,
      String addedSchemas,
      Supplier<TemporaryStore> stores) {
    this(readOptions, dictionaries, addedSchemas, stores, FollowedReferences.NEARBY);
  }

  public ImportSettings(ReadOptions readOptions, Dictionaries dictionaries) {
    this(readOptions, dictionaries, "", ThrowAwayStore::create);
  }

  /** The bundled dictionaries, with the encoding detected. */
  public static ImportSettings defaults() {
    return new ImportSettings(ReadOptions.DEFAULTS, Dictionaries.bundled());
  }

  /** These settings and the entities of an EXPRESS file. */
  public ImportSettings withSchema(Path express) {
    return new ImportSettings(
        readOptions,
        dictionaries.with(express),
        addedSchemas + " schema:" + StepSources.single(express).checksum(),
        stores,
        references);
  }

  public ImportSettings loadingInto(Supplier<TemporaryStore> otherStores) {
    return new ImportSettings(readOptions, dictionaries, addedSchemas, otherStores, references);
  }

  public ImportSettings following(FollowedReferences followed) {
    return new ImportSettings(readOptions, dictionaries, addedSchemas, stores, followed);
  }

  ModelOrigin origin(StepSource source, String path, String revision) {
    String encoding = readOptions.encoding().map(charset -> "encoding:" + charset).orElse("");
    return new ModelOrigin(path, revision, source.checksum(), (encoding + addedSchemas).strip());
  }

  NewModel read(StepSource source, ModelOrigin origin) {
    StepFile file = Part21Reader.read(source, readOptions);
    return new NewModel(origin, file, GraphMapper.map(file, dictionaries));
  }
}
