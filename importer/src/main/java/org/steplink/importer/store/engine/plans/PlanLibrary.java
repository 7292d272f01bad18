package org.steplink.importer.store.engine.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.KryoException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.neo4j.common.EntityType;
import org.neo4j.cypher.internal.planning.LogicalPlanResult;
import org.neo4j.internal.kernel.api.InternalIndexState;
import org.neo4j.internal.kernel.api.SchemaRead;
import org.neo4j.internal.kernel.api.exceptions.schema.IndexNotFoundKernelException;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.Version;
import org.neo4j.values.virtual.MapValue;

/**
 * The plans among the program's resources. A plan is found by all that Neo4j's planner goes by,
 * statistics aside: the text, the types of the parameters, the indexes and Neo4j's version. A
 * transaction's own changes matter only to existence constraints, which Community lacks.
 */
public final class PlanLibrary {
  /** The system property with which the build names the folder that receives new plans. */
  public static final String RECORD_INTO = "steplink.plans.record";

  /** A parameter that marks a statement as needing no property index, whichever there are. */
  public static final String UNINDEXED = "unindexed";

  private static final String RESOURCES = "/org/steplink/plans/";
  private static final PlanCodec CODEC = new PlanCodec();

  private PlanLibrary() {}

  public static boolean isRecording() {
    return System.getProperty(RECORD_INTO) != null;
  }

  /** Whether the statement has a plan for some database. */
  public static boolean knows(String statement) {
    return PlanLibrary.class.getResource(RESOURCES + digest(statement.strip())) != null;
  }

  static Optional<StoredPlan> find(String statement, MapValue parameters, KernelTransaction tx) {
    try (InputStream in =
        PlanLibrary.class.getResourceAsStream(RESOURCES + name(statement, parameters, tx))) {
      return in == null
          ? Optional.empty()
          : Optional.of(CODEC.decode(in.readAllBytes(), tx.tokenRead()));
    } catch (KryoException fromOtherClasses) {
      // A library's user may have other versions of Scala or Kryo, and then Neo4j plans.
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** While the build records: keeps a new plan, unless it would be of no use elsewhere. */
  static void offer(
      String statement, MapValue parameters, KernelTransaction tx, LogicalPlanResult result) {
    if (!isRecording()
        || !StoredPlan.canHold(result)
        || !indexes(parameters, tx).equals(indexes(MapValue.EMPTY, tx))) {
      return;
    }
    byte[] bytes = CODEC.encode(new StoredPlan(result));
    Path folder = Path.of(System.getProperty(RECORD_INTO) + RESOURCES);
    try {
      Files.createDirectories(folder);
      Path draft = Files.write(folder.resolve(UUID.randomUUID() + ".draft"), bytes);
      Files.move(
          draft, folder.resolve(name(statement, parameters, tx)), StandardCopyOption.ATOMIC_MOVE);
      Files.writeString(folder.resolve(digest(statement.strip())), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String name(String statement, MapValue parameters, KernelTransaction tx) {
    TreeSet<String> facts = new TreeSet<>();
    facts.add(Version.getNeo4jVersion());
    parameters.foreach((name, value) -> facts.add(name + " " + value.getTypeName()));
    facts.addAll(indexes(parameters, tx));
    return digest(statement.strip()) + "." + digest(facts.toString());
  }

  private static Set<String> indexes(MapValue parameters, KernelTransaction tx) {
    Set<String> indexes = new TreeSet<>();
    SchemaRead schema = tx.schemaRead();
    schema
        .indexesGetAll()
        .forEachRemaining(
            index -> {
              if ((index.isTokenIndex() || !parameters.containsKey(UNINDEXED))
                  && isOnline(index, schema)
                  && !isTypeLookup(index)) {
                indexes.add(index.getIndexType() + index.schema().userDescription(tx.tokenRead()));
              }
            });
    return indexes;
  }

  // A throw-away store has none, and the plans for a store without property indexes are made there.
  private static boolean isTypeLookup(IndexDescriptor index) {
    return index.isTokenIndex() && index.schema().entityType() == EntityType.RELATIONSHIP;
  }

  private static boolean isOnline(IndexDescriptor index, SchemaRead schema) {
    try {
      return schema.indexGetState(index) == InternalIndexState.ONLINE;
    } catch (IndexNotFoundKernelException dropped) {
      return false;
    }
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
