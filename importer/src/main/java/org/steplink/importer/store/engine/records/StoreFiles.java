package org.steplink.importer.store.engine.records;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;
import static org.neo4j.io.pagecache.context.CursorContextFactory.NULL_CONTEXT_FACTORY;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.neo4j.batchimport.api.Configuration;
import org.neo4j.batchimport.api.IndexImporter;
import org.neo4j.common.EntityType;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.counts.CountsUpdater;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;
import org.neo4j.internal.batchimport.store.BatchingNeoStores;
import org.neo4j.internal.counts.CountsBuilder;
import org.neo4j.internal.recordstorage.RecordStorageIndexingBehaviour;
import org.neo4j.internal.recordstorage.SchemaRuleAccess;
import org.neo4j.internal.schema.AllIndexProviderDescriptors;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.internal.schema.IndexPrototype;
import org.neo4j.internal.schema.IndexType;
import org.neo4j.internal.schema.SchemaDescriptors;
import org.neo4j.internal.schema.SchemaNameUtil;
import org.neo4j.io.layout.recordstorage.RecordDatabaseLayout;
import org.neo4j.io.pagecache.context.CursorContext;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.database.MetadataCache;
import org.neo4j.kernel.impl.index.schema.IndexImporterFactoryImpl;
import org.neo4j.kernel.impl.store.DynamicAllocatorProviders;
import org.neo4j.kernel.impl.store.NeoStores;
import org.neo4j.kernel.impl.store.cursor.CachedStoreCursors;
import org.neo4j.kernel.impl.transaction.log.EmptyLogTailMetadata;
import org.neo4j.kernel.impl.transaction.log.files.TransactionLogInitializer;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.memory.MemoryTracker;
import org.neo4j.storageengine.util.IdUpdateListener;
import org.neo4j.token.TokenHolders;

/** The files of a new database, from their creation until they are ready for Neo4j to open. */
final class StoreFiles implements AutoCloseable {
  private static final MemoryTracker UNTRACKED = EmptyMemoryTracker.INSTANCE;

  private final GlobalModule platform;
  private final EmptyLogTailMetadata emptyLog;
  private final BatchingNeoStores files;

  StoreFiles(GlobalModule platform, String database) {
    this.platform = platform;
    emptyLog = new EmptyLogTailMetadata(platform.getGlobalConfig());
    files =
        BatchingNeoStores.batchingNeoStoresWithExternalPageCache(
            platform.getFileSystem(),
            platform.getPageCache(),
            PageCacheTracer.NULL,
            NULL_CONTEXT_FACTORY,
            RecordDatabaseLayout.of(platform.getNeo4jLayout(), database),
            Configuration.DEFAULT,
            platform.getLogService(),
            DefaultAdditionalIds.EMPTY,
            emptyLog,
            platform.getGlobalConfig(),
            UNTRACKED);
    try {
      files.createNew();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  NeoStores stores() {
    return files.getNeoStores();
  }

  TokenHolders tokens() {
    return files.getTokenHolders();
  }

  /** The degree from which Neo4j groups a node's relationships by type. */
  int denseDegree() {
    return platform.getGlobalConfig().get(GraphDatabaseSettings.dense_node_threshold);
  }

  /** Creates the index that finds nodes by label. */
  IndexImporter createLabelIndex() {
    IndexPrototype prototype =
        IndexPrototype.forSchema(SchemaDescriptors.forAnyEntityTokens(EntityType.NODE))
            .withIndexType(IndexType.LOOKUP)
            .withIndexProvider(AllIndexProviderDescriptors.TOKEN_DESCRIPTOR);
    IndexDescriptor index =
        prototype
            .withName(SchemaNameUtil.generateName(prototype))
            .materialise(stores().getSchemaStore().getIdGenerator().nextId(NULL_CONTEXT));
    try (CachedStoreCursors cursors = new CachedStoreCursors(stores(), NULL_CONTEXT)) {
      SchemaRuleAccess.getSchemaRuleAccess(stores().getSchemaStore(), tokens())
          .writeSchemaRule(
              index,
              IdUpdateListener.DIRECT,
              DynamicAllocatorProviders.nonTransactionalAllocator(stores()),
              NULL_CONTEXT,
              UNTRACKED,
              cursors);
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
    return new IndexImporterFactoryImpl()
        .getImporter(
            index,
            files.databaseLayout(),
            files.fileSystem(),
            files.getPageCache(),
            NULL_CONTEXT_FACTORY,
            PageCacheTracer.NULL,
            files.getOpenOptions(),
            new RecordStorageIndexingBehaviour(
                files.getNodeStore().getRecordsPerPage(),
                files.getRelationshipStore().getRecordsPerPage()));
  }

  /** Adds an empty transaction log, and the counts on which the planner relies. */
  void complete(Counts counts) {
    TransactionLogInitializer.getLogFilesInitializer()
        .initializeLogFiles(
            files.databaseLayout(),
            stores().getMetaDataStore(),
            new MetadataCache(emptyLog),
            files.fileSystem(),
            "Bulk load");
    files.buildCountsStore(
        new CountsBuilder() {
          @Override
          public void initialize(
              CountsUpdater updater, CursorContext context, MemoryTracker memory) {
            counts.writeTo(updater);
          }

          @Override
          public long lastCommittedTxId() {
            return files.getLastCommittedTransactionId();
          }
        },
        NULL_CONTEXT_FACTORY,
        UNTRACKED);
    files.success();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
