package org.steplink.importer.store.engine;

import java.lang.reflect.Field;
import org.neo4j.bolt.BoltServer;
import org.neo4j.bolt.protocol.common.connector.netty.SocketNettyConnector;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.kernel.lifecycle.LifeSupport;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/**
 * Neo4j Community with two changes: it waits at a gate before it opens the database's files, so
 * that they can be written while the rest starts, and it never listens on a TCP port.
 */
@SuppressWarnings("unchecked") // The superclass overrides a generic method loosely.
final class GatedEdition extends CommunityEditionModule {
  private final Runnable gate;

  GatedEdition(GlobalModule global, Runnable gate) {
    super(global);
    this.gate = gate;
  }

  @Override
  protected void registerDefaultDatabaseInitializer(GlobalModule global) {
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
