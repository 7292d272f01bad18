package org.steplink.importer.store.engine.plans;

import java.time.Clock;
import java.util.HashMap;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.neo4j.cypher.internal.CypherVersion;
import org.neo4j.cypher.internal.FineToReuse$;
import org.neo4j.cypher.internal.MaybeReusable;
import org.neo4j.cypher.internal.ast.ASTAnnotationMap.PositionedNode;
import org.neo4j.cypher.internal.ast.Clause;
import org.neo4j.cypher.internal.ast.semantics.CachableSemanticTable;
import org.neo4j.cypher.internal.compiler.ExecutionModel;
import org.neo4j.cypher.internal.compiler.phases.CachableLogicalPlanState;
import org.neo4j.cypher.internal.compiler.phases.CachablePlanningAttributes;
import org.neo4j.cypher.internal.compiler.phases.PlannerContext;
import org.neo4j.cypher.internal.expressions.Expression;
import org.neo4j.cypher.internal.frontend.PlannerName;
import org.neo4j.cypher.internal.frontend.phases.ResolvedCall;
import org.neo4j.cypher.internal.frontend.phases.ResolvedFunctionInvocation;
import org.neo4j.cypher.internal.logical.plans.LogicalPlan;
import org.neo4j.cypher.internal.options.CypherDebugOptions;
import org.neo4j.cypher.internal.planner.spi.PlanContext;
import org.neo4j.cypher.internal.planner.spi.PlanningAttributes;
import org.neo4j.cypher.internal.planning.LogicalPlanResult;
import org.neo4j.cypher.internal.runtime.interpreted.TransactionalContextWrapper;
import org.neo4j.cypher.internal.spi.TransactionBoundPlanContext;
import org.neo4j.cypher.internal.util.AnonymousVariableNameGenerator;
import org.neo4j.cypher.internal.util.Foldable;
import org.neo4j.cypher.internal.util.LabelId;
import org.neo4j.cypher.internal.util.PropertyKeyId;
import org.neo4j.cypher.internal.util.RelTypeId;
import org.neo4j.cypher.internal.util.devNullLogger$;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.kernel.api.query.QueryObfuscator;
import org.neo4j.kernel.impl.query.TransactionalContext;
import org.neo4j.logging.NullLog;
import org.neo4j.token.api.NamedToken;
import org.neo4j.values.virtual.MapValue;
import scala.collection.immutable.HashSet;
import scala.collection.immutable.Map;
import scala.collection.immutable.Map$;
import scala.collection.immutable.Seq;
import scala.collection.immutable.Set;
import scala.collection.immutable.Set$;
import scala.collection.immutable.Vector$;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/** What Neo4j's runtime needs of a planner's result, without anything that is one database's. */
final class StoredPlan {
  private final LogicalPlan plan;
  private final PlannerName planner;
  private final CachablePlanningAttributes attributes;
  private final AnonymousVariableNameGenerator anonymousNames;
  private final CachableSemanticTable types;
  private final Seq<String> columns;
  private final Seq<String> parameters;

  StoredPlan(LogicalPlanResult result) {
    CachableLogicalPlanState state = result.logicalPlanState();
    CachablePlanningAttributes all = state.planningAttributes();
    plan = state.logicalPlan();
    planner = state.plannerName();
    attributes =
        new CachablePlanningAttributes(
            all.effectiveCardinalities(),
            all.providedOrders(),
            all.leveragedOrders(),
            new PlanningAttributes.LabelAndRelTypeInfos(),
            new PlanningAttributes.CachedPropertiesPerPlan(),
            all.readOnly());
    anonymousNames = state.anonymousVariableNameGenerator();
    types =
        withTokens(
            state.semanticTable(),
            Map$.MODULE$.empty(),
            Map$.MODULE$.empty(),
            Map$.MODULE$.empty());
    columns = state.returnColumns();
    parameters = result.paramNames();
  }

  /** Commands on the schema are run once, and the number of a procedure is its database's. */
  static boolean canHold(LogicalPlanResult result) {
    LogicalPlan plan = result.logicalPlanState().logicalPlan();
    return result.reusability() instanceof MaybeReusable
        && !holds(plan, ResolvedCall.class)
        && !holds(plan, ResolvedFunctionInvocation.class);
  }

  /** As if the planner had just made it for this database. It is never planned again. */
  LogicalPlanResult in(TransactionalContext context, String statement) {
    TokenRead tokens = context.kernelTransaction().tokenRead();
    CachableSemanticTable table =
        withTokens(
            types,
            byName(tokens.labelsGetAllTokens(), LabelId::new),
            byName(tokens.propertyKeyGetAllTokens(), PropertyKeyId::new),
            byName(tokens.relationshipTypesGetAllTokens(), RelTypeId::new));
    return new LogicalPlanResult(
        new CachableLogicalPlanState(
            statement, planner, attributes, anonymousNames, null, table, plan, false, columns),
        parameters,
        MapValue.EMPTY,
        FineToReuse$.MODULE$,
        plannerContext(context),
        Vector$.MODULE$.empty(),
        true,
        QueryObfuscator.PASSTHROUGH);
  }

  private static CachableSemanticTable withTokens(
      CachableSemanticTable table,
      Map<String, LabelId> labels,
      Map<String, PropertyKeyId> keys,
      Map<String, RelTypeId> relationshipTypes) {
    return new CachableSemanticTable(
        withoutSubqueries(table.listOfNodeExpressions$access$0()),
        withoutSubqueries(table.listOfRelExpressions$access$1()),
        labels,
        keys,
        relationshipTypes);
  }

  // The planner has made nested plans of them, and their syntax trees cannot be stored.
  private static Set<PositionedNode<Expression>> withoutSubqueries(
      Set<PositionedNode<Expression>> expressions) {
    return HashSet.from(expressions.iterator().filter(each -> !holds(each.node(), Clause.class)));
  }

  private static boolean holds(Foldable tree, Class<?> part) {
    return tree.folder().findAllByClass(ClassTag.apply(part)).nonEmpty();
  }

  private static <T> Map<String, T> byName(Iterator<NamedToken> tokens, IntFunction<T> id) {
    HashMap<String, T> all = new HashMap<>();
    tokens.forEachRemaining(token -> all.put(token.name(), id.apply(token.id())));
    return Map.from(CollectionConverters.asScala(all));
  }

  /** The runtime reads four of its members. */
  private static PlannerContext plannerContext(TransactionalContext context) {
    PlanContext database =
        TransactionBoundPlanContext.apply(
            TransactionalContextWrapper.apply(context),
            devNullLogger$.MODULE$,
            NullLog.getInstance(),
            CypherVersion.Cypher5);
    CypherDebugOptions debug = new CypherDebugOptions(Set$.MODULE$.empty());
    ExecutionModel model = ExecutionModel.Volcano$.MODULE$;
    Clock clock = Clock.systemUTC();
    return new PlannerContext(
        null, null, null, database, null, null, null, null, null, debug, clock, null, null, model,
        null, false, null, null, null, null, null, null, null, null, null, null);
  }
}
