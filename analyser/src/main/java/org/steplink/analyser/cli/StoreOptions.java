package org.steplink.analyser.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which store a command uses. A password comes from the environment, never from an option. */
final class StoreOptions {
  static final Path DEFAULT_FOLDER = Path.of(".steplink");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--db",
      paramLabel = "DIR",
      description = "The store's folder (default: .steplink).")
  private @Nullable Path folder;

  @Option(
      names = "--uri",
      paramLabel = "URI",
      description = "A Neo4j server instead, such as neo4j://host:7687 (default: NEO4J_URI).")
  private @Nullable String uri;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "Its user (default: NEO4J_USERNAME, or neo4j). The password is NEO4J_PASSWORD.")
  private @Nullable String user;

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "Its database (default: NEO4J_DATABASE, or the user's home database).")
  private @Nullable String database;

  /** Whether the command line itself names a store. */
  boolean isGiven() {
    return folder != null || uri != null || user != null || database != null;
  }

  /** Whether a name stands for a stored model. With no store, a mistyped path is a missing file. */
  boolean holds(String name) {
    int entry = name.indexOf('!');
    if (name.equals("-")
        || Files.exists(Path.of(name))
        || (entry > 0 && Files.exists(Path.of(name.substring(0, entry))))) {
      return false;
    }
    return isGiven()
        || !(address() instanceof StoreAddress.Folder place)
        || Files.isDirectory(place.path());
  }

  /** Whether the command line names a store that has a file's present bytes under its path. */
  boolean holdsCopyOf(String file) {
    if (!isGiven() || !Files.isRegularFile(Path.of(file))) {
      return false;
    }
    List<StepSource> sources = StepSources.expand(List.of(file));
    try (Store store = Store.find(address()).orElse(null)) {
      return store != null
          && sources.size() == 1
          && store.catalogue().entries().stream()
              .map(CatalogueEntry::origin)
              .filter(
                  origin ->
                      origin.revision().isEmpty()
                          && origin.path().equals(sources.get(0).identity()))
              .anyMatch(origin -> origin.checksum().equals(sources.get(0).checksum()));
    }
  }

  /** Opens the stored models of these names, or all of them. */
  Workspace open(List<String> models) {
    Surroundings.of(command).progress("Opening the store");
    return Workspace.ofStore(address(), models);
  }

  StoreAddress address() {
    return address(Surroundings.of(command).storeVariables());
  }

  StoreAddress address(Map<String, String> environment) {
    if (folder != null && uri != null) {
      throw new InputException("--db and --uri each name a store; give one of them");
    }
    String server = folder != null ? null : or(uri, environment, "NEO4J_URI");
    if (server != null) {
      return new StoreAddress.Server(
          server,
          or(user, environment, "NEO4J_USERNAME"),
          or(null, environment, "NEO4J_PASSWORD"),
          or(database, environment, "NEO4J_DATABASE"));
    }
    if (user != null || database != null) {
      throw new InputException(
          "--user and --database belong to a server, which --uri names; a folder is named by --db");
    }
    return new StoreAddress.Folder(folder != null ? folder : DEFAULT_FOLDER);
  }

  private static @Nullable String or(
      @Nullable String option, Map<String, String> environment, String variable) {
    String value = environment.getOrDefault(variable, "");
    return option != null || value.isEmpty() ? option : value;
  }
}
