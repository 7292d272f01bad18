package org.steplink.importer.store.engine.plans;

import org.neo4j.collection.Dependencies;
import org.neo4j.common.DependencyResolver;
import org.neo4j.configuration.Config;
import org.neo4j.cypher.internal.Compiler;
import org.neo4j.cypher.internal.CompilerFactory;
import org.neo4j.cypher.internal.CypherCurrentCompiler;
import org.neo4j.cypher.internal.CypherRuntime;
import org.neo4j.cypher.internal.ExecutionEngine;
import org.neo4j.cypher.internal.PreParsedQuery;
import org.neo4j.cypher.internal.RuntimeContext;
import org.neo4j.cypher.internal.cache.CypherQueryCaches;
import org.neo4j.cypher.internal.compiler.CypherParsingConfig;
import org.neo4j.cypher.internal.compiler.CypherPlannerConfiguration;
import org.neo4j.cypher.internal.frontend.phases.CompilationPhaseTracer;
import org.neo4j.cypher.internal.javacompat.CommunityCypherEngineProvider;
import org.neo4j.cypher.internal.javacompat.GraphDatabaseCypherService;
import org.neo4j.cypher.internal.options.CypherPlannerOption;
import org.neo4j.cypher.internal.options.CypherRuntimeOption;
import org.neo4j.cypher.internal.planning.CypherPlanner;
import org.neo4j.cypher.internal.planning.LogicalPlanResult;
import org.neo4j.cypher.internal.runtime.CypherRuntimeConfiguration;
import org.neo4j.cypher.internal.util.InternalNotificationLogger;
import org.neo4j.kernel.api.Kernel;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.database.DatabaseReference;
import org.neo4j.kernel.impl.query.QueryExecutionEngine;
import org.neo4j.kernel.impl.query.TransactionalContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.LifeSupport;
import org.neo4j.logging.NullLogProvider;
import org.neo4j.monitoring.Monitors;
import org.neo4j.scheduler.JobScheduler;
import org.neo4j.values.virtual.MapValue;
import scala.Function0;
import scala.Option;

/** Makes Neo4j's own Cypher engine, with a planner that looks in the {@link PlanLibrary} first. */
final class StoredPlanEngine extends CommunityCypherEngineProvider {
  QueryExecutionEngine create(GraphDatabaseAPI database) {
    DependencyResolver parts = database.getDependencyResolver();
    return createEngine(
        new Dependencies(),
        database,
        false,
        spi(
            NullLogProvider.getInstance(),
            new Monitors(),
            parts.resolveDependency(JobScheduler.class),
            new LifeSupport(),
            parts.resolveDependency(Kernel.class),
            parts.resolveDependency(Config.class)));
  }

  @Override
  protected CompilerFactory makeCompilerFactory(
      GraphDatabaseCypherService service,
      SPI spi,
      CypherParsingConfig parsing,
      CypherPlannerConfiguration planning,
      CypherRuntimeConfiguration running,
      CypherQueryCaches caches) {
    CompilerFactory usual =
        super.makeCompilerFactory(service, spi, parsing, planning, running, caches);
    return new CompilerFactory() {
      @Override
      public boolean supportsAdministrativeCommands() {
        return false;
      }

      @Override
      public Compiler createCompiler(
          CypherPlannerOption planner,
          CypherRuntimeOption runtime,
          boolean materialized,
          Function0<ExecutionEngine> engine,
          Option<Function0<ExecutionEngine>> outer) {
        return withLibrary(
            (CypherCurrentCompiler<?>)
                usual.createCompiler(planner, runtime, materialized, engine, outer));
      }
    };
  }

  private static <C extends RuntimeContext> Compiler withLibrary(CypherCurrentCompiler<C> usual) {
    return new CypherCurrentCompiler<>(
        new LibraryPlanner(usual.planner()),
        usual.runtime(),
        usual.contextManager(),
        usual.kernelMonitors(),
        usual.queryCaches());
  }

  @SuppressWarnings("serial") // Scala makes every case class serializable.
  private static final class LibraryPlanner extends CypherPlanner {
    LibraryPlanner(CypherPlanner usual) {
      super(
          usual.parsingConfig(),
          usual.plannerConfig(),
          usual.clock(),
          usual.kernelMonitors(),
          usual.log(),
          usual.queryCaches(),
          usual.plannerOption(),
          usual.databaseReferenceRepository(),
          usual.internalNotificationStats(),
          usual.internalSyntaxUsageStats());
    }

    @Override
    public LogicalPlanResult parseAndPlan(
        PreParsedQuery query,
        CompilationPhaseTracer tracer,
        TransactionalContext context,
        MapValue parameters,
        CypherRuntime<?> runtime,
        InternalNotificationLogger notes,
        DatabaseReference database) {
      String statement = query.statement();
      KernelTransaction tx = context.kernelTransaction();
      return PlanLibrary.find(statement, parameters, tx)
          .map(plan -> plan.in(context, statement))
          .orElseGet(
              () -> {
                LogicalPlanResult made =
                    super.parseAndPlan(
                        query, tracer, context, parameters, runtime, notes, database);
                PlanLibrary.offer(statement, parameters, tx, made);
                return made;
              });
    }
  }
}
