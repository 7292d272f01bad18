package org.steplink.importer.store.engine.plans;

import java.util.function.Supplier;
import org.neo4j.bolt.dbapi.BoltGraphDatabaseManagementServiceSPI;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Neo4j Community that runs the bundled statements from their stored plans. */
@SuppressWarnings("unchecked") // The superclass overrides a generic method loosely.
public class StoredPlanEdition extends CommunityEditionModule {
  private final Supplier<GraphDatabaseAPI> database;

  /** For the one database that holds models, which need not be open yet. */
  public StoredPlanEdition(GlobalModule global, Supplier<GraphDatabaseAPI> database) {
    super(global);
    this.database = database;
  }

  @Override
  public BoltGraphDatabaseManagementServiceSPI createBoltDatabaseManagementServiceProvider() {
    return new StoredPlanDispatcher(super.createBoltDatabaseManagementServiceProvider(), database);
  }
}
