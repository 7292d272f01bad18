package org.steplink.importer.store.engine;

import java.lang.reflect.Field;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.neo4j.bolt.BoltServer;
import org.neo4j.bolt.protocol.common.connector.netty.SocketNettyConnector;
import org.neo4j.dbms.database.DatabaseContextProvider;
import org.neo4j.dbms.routing.RoutingService;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.LifeSupport;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.procedure.impl.ProcedureConfig;
import org.steplink.importer.Threads;
import org.steplink.importer.store.engine.plans.StoredPlanEdition;

/**
 * The edition for a database that only this process reaches. It waits at a gate before it opens the
 * database's files, so that they can be written while the rest starts; it compiles its procedures
 * meanwhile; and it never listens on a TCP port.
 */
@SuppressWarnings("unchecked") // The superclass overrides a generic method loosely.
final class GatedEdition extends StoredPlanEdition {
  private final Runnable gate;
  private FutureTask<Boolean> procedures = new FutureTask<>(() -> true);

  GatedEdition(GlobalModule global, Runnable gate, Supplier<GraphDatabaseAPI> database) {
    super(global, database);
    this.gate = gate;
  }

  // This loads the Cypher parser, which is a quarter of the start and can have a core to itself.
  @Override
  public void registerProcedures(
      GlobalProcedures unused,
      ProcedureConfig config,
      GlobalModule global,
      DatabaseContextProvider<?> databases,
      RoutingService routing) {
    procedures =
        new FutureTask<>(
            () -> {
              GlobalProcedures registry =
                  global.getGlobalDependencies().resolveDependency(GlobalProcedures.class);
              super.registerProcedures(registry, config, global, databases, routing);
              return true;
            });
  }

  @Override
  protected void registerDefaultDatabaseInitializer(GlobalModule global) {
    Threads.daemons("procedures").newThread(procedures).start();
    LifecycleAdapter waiting =
        new LifecycleAdapter() {
          @Override
          public void start() throws ReflectiveOperationException {
            dropSockets(global.getGlobalDependencies().resolveDependency(BoltServer.class));
            gate.run();
          }
        };
    global.getGlobalLife().add(waiting);
    super.registerDefaultDatabaseInitializer(global);
    global
        .getGlobalLife()
        .add(
            new LifecycleAdapter() {
              @Override
              public void start() {
                Threads.await(procedures);
              }
            });
  }

  // No setting gives the in-process channel alone. Here the connectors exist, but none has started.
  private static void dropSockets(BoltServer bolt) throws ReflectiveOperationException {
    Field field = BoltServer.class.getDeclaredField("connectorLife");
    field.setAccessible(true);
    LifeSupport connectors = (LifeSupport) field.get(bolt);
    for (Lifecycle connector : bolt.getConnectors()) {
      if (connector instanceof SocketNettyConnector) {
        connectors.remove(connector);
      }
    }
  }
}
