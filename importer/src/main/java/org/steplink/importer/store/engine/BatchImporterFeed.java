package org.steplink.importer.store.engine;

import static org.neo4j.io.pagecache.context.CursorContextFactory.NULL_CONTEXT_FACTORY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.neo4j.batchimport.api.Configuration;
import org.neo4j.batchimport.api.IndexConfig;
import org.neo4j.batchimport.api.Monitor;
import org.neo4j.batchimport.api.input.Collector;
import org.neo4j.batchimport.api.input.IdType;
import org.neo4j.batchimport.api.input.Input;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.batchimport.api.input.ReadableGroups;
import org.neo4j.common.DependencyResolver;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;
import org.neo4j.internal.batchimport.ParallelBatchImporter;
import org.neo4j.internal.batchimport.staging.ExecutionMonitor;
import org.neo4j.internal.batchimport.staging.StageExecution;
import org.neo4j.internal.batchimport.store.BatchingNeoStores;
import org.neo4j.io.layout.recordstorage.RecordDatabaseLayout;
import org.neo4j.io.pagecache.ExternallyManagedPageCache;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.impl.index.schema.IndexImporterFactoryImpl;
import org.neo4j.kernel.impl.transaction.log.EmptyLogTailMetadata;
import org.neo4j.kernel.impl.transaction.log.files.TransactionLogInitializer;
import org.neo4j.memory.EmptyMemoryTracker;
import org.steplink.importer.Threads;
import org.steplink.importer.graph.GraphNode;

/**
 * Fills a new store through Neo4j's batch importer. That takes all nodes first, so each file's
 * relationships wait in a {@link RelationshipSpool}, and no file has to be read twice. For one
 * thread at a time.
 */
public final class BatchImporterFeed implements AutoCloseable {
  private static final int NODES_PER_CHUNK = 2_000;

  /**
   * A node record has 36 bits for its labels, so five to seven of them fit only if their numbers
   * are small. These come first because nearly every instance in a file is such geometry.
   */
  private static final String FREQUENT_LABELS =
      """
      Instance RepresentationItem GeometricRepresentationItem TopologicalRepresentationItem
      Face FaceSurface AdvancedFace Curve BoundedCurve BSplineCurve BSplineCurveWithKnots Surface
      ElementarySurface BoundedSurface BSplineSurface BSplineSurfaceWithKnots Plane
      CylindricalSurface ConicalSurface Edge EdgeCurve Vertex VertexPoint Loop Path EdgeLoop
      Conic Circle Polyline TrimmedCurve FaceBound FaceOuterBound Point CartesianPoint Direction
      Vector Line Placement Axis2Placement3d OrientedEdge SurfaceCurve Pcurve
      """;

  private final ChunkQueue nodes = new ChunkQueue();
  private final RelationshipSpool relationships;
  private final Future<Boolean> importing;
  private long nextNode;

  /** Only a lasting store gets the index of relationship types, which serves users' queries. */
  BatchImporterFeed(GlobalModule platform, boolean lasting) {
    relationships = new RelationshipSpool(platform.getNeo4jLayout().homeDirectory());
    importing = Threads.start("batch-importer", () -> runImporter(platform, lasting));
  }

  private boolean runImporter(GlobalModule platform, boolean lasting) {
    Input input =
        Input.input(
            () -> ChunkQueue.iterator(nodes::take),
            () -> ChunkQueue.iterator(relationships.reader()),
            IdType.ACTUAL,
            // They only choose between record formats, of which Community has one.
            Input.knownEstimates(1, 1, 1, 1, 1, 1, 1),
            ReadableGroups.EMPTY);
    try {
      new ParallelBatchImporter(
              RecordDatabaseLayout.of(platform.getNeo4jLayout(), EmbeddedNeo4j.DATABASE),
              platform.getFileSystem(),
              PageCacheTracer.NULL,
              configuration(platform, lasting),
              platform.getLogService(),
              new LabelNumbering(),
              DefaultAdditionalIds.EMPTY,
              new EmptyLogTailMetadata(platform.getGlobalConfig()),
              platform.getGlobalConfig(),
              Monitor.NO_MONITOR,
              platform.getJobScheduler(),
              Collector.STRICT,
              TransactionLogInitializer.getLogFilesInitializer(),
              new IndexImporterFactoryImpl(),
              EmptyMemoryTracker.INSTANCE,
              NULL_CONTEXT_FACTORY)
          .doImport(input);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      nodes.abandon();
    }
  }

  private static Configuration configuration(GlobalModule platform, boolean lasting) {
    return new Configuration() {
      @Override
      public IndexConfig indexConfig() {
        IndexConfig labels = IndexConfig.create().withLabelIndex();
        return lasting ? labels.withRelationshipTypeIndex() : labels;
      }

      @Override
      public ExternallyManagedPageCache providedPageCache() {
        return new ExternallyManagedPageCache(platform.getPageCache());
      }

      // It clears a hundredth of this at once, and would go by the machine's memory.
      @Override
      public long maxOffHeapMemory() {
        return Runtime.getRuntime().maxMemory() / 8;
      }

      // It would search the whole page cache for changed pages, and wait for the disk, over and
      // over.
      @Override
      public boolean sequentialBackgroundFlushing() {
        return false;
      }

      @Override
      public boolean defragmentInternalStores() {
        return false;
      }
    };
  }

  /**
   * Writes nodes that refer only to each other.
   *
   * @param model the {@code stepModel} of every node
   * @return the number of relationships
   */
  public long write(long model, int size, IntFunction<GraphNode> nodeAt) {
    long first = nextNode;
    nextNode += size;
    long written = 0;
    for (int from = 0; from < size; from += NODES_PER_CHUNK) {
      GraphNode[] chunk = new GraphNode[Math.min(NODES_PER_CHUNK, size - from)];
      long start = first + from;
      for (int i = 0; i < chunk.length; i++) {
        chunk[i] = nodeAt.apply(from + i);
        for (GraphNode.Edge edge : chunk[i].edges()) {
          relationships.add(start + i, first + edge.target(), edge);
          written++;
        }
      }
      if (!nodes.put(
          new ChunkQueue.Chunk(chunk.length, (i, to) -> visit(start + i, model, chunk[i], to)))) {
        Threads.await(importing);
        throw new IllegalStateException("the batch importer ended early");
      }
    }
    return written;
  }

  private static void visit(long id, long model, GraphNode node, InputEntityVisitor visitor) {
    visitor.id(id);
    visitor.labels(node.labels().toArray(String[]::new));
    visitor.property("stepModel", model);
    node.properties().forEach(visitor::property);
  }

  /** Leaves the files as a database that was shut down cleanly, and closes this feed. */
  public void finish() {
    try (relationships) {
      relationships.endWriting();
      nodes.end();
      Threads.await(importing);
    }
  }

  /** Without {@link #finish}, what has been written is of no use. */
  @Override
  public void close() {
    nodes.abandon();
    try (relationships) {
      Threads.await(importing);
    } catch (RuntimeException e) {
      // Either it was abandoned just now, or its fault has been thrown already.
    }
  }

  /** Numbers the frequent labels, at the one moment when the importer shows its new store. */
  private static final class LabelNumbering implements ExecutionMonitor {
    @Override
    public void initialize(DependencyResolver importer) {
      BatchingNeoStores store = importer.resolveDependency(BatchingNeoStores.class);
      try {
        for (String label : List.of(FREQUENT_LABELS.strip().split("\\s+", -1))) {
          store.getTokenHolders().labelTokens().getOrCreateId(label);
        }
      } catch (KernelException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void start(StageExecution stage) {}

    @Override
    public void end(StageExecution stage, long milliseconds) {}

    @Override
    public void done(boolean successful, long milliseconds, String information) {}

    @Override
    public long checkIntervalMillis() {
      return INVISIBLE.checkIntervalMillis();
    }

    @Override
    public void check(StageExecution stage) {}
  }
}
