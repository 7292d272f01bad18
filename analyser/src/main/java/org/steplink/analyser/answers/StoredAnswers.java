package org.steplink.analyser.answers;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.workspace.TracedGroup;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.Slices;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoreException;
import org.steplink.queries.ModelAnalysis;
import org.steplink.queries.Scope;

/** Checks models with every bundled rule, and writes the report into their graph. */
public final class StoredAnswers implements ModelAnalysis {
  private static final int ROWS_PER_WRITE = 5_000;

  @Override
  public String version() {
    return AnalysisDigest.compute();
  }

  @Override
  public List<String> names() {
    return SubjectRows.NAMES;
  }

  @Override
  public void store(Database database, Scope scope, Instances instances) {
    CheckReport report = check(new TracedGroup(database, scope, instances));
    List<List<Map<String, Object>>> subjects = Slices.of(SubjectRows.of(report), ROWS_PER_WRITE);
    // No two of these want the same lock, as findings would.
    if (database.takesParallelWrites()) {
      Threads.map("answers", subjects.iterator(), rows -> write(database, SubjectRows.WRITE, rows));
    } else {
      subjects.forEach(rows -> write(database, SubjectRows.WRITE, rows));
    }
    Slices.of(FindingRows.of(report), ROWS_PER_WRITE)
        .forEach(rows -> write(database, FindingRows.WRITE, rows));
  }

  private static CheckReport check(TracedGroup group) {
    CheckReport report;
    try (Workspace workspace = group.open()) {
      report = new Checker().check(workspace, false);
    } catch (RuntimeException fault) {
      throw blame(fault);
    }
    if (!report.ruleFaults().isEmpty()) {
      throw new Failed(report.ruleFaults().get(0).message());
    }
    return report;
  }

  // Trouble with the database ends the import. Anything else lies with a model.
  private static RuntimeException blame(RuntimeException fault) {
    if (fault instanceof CompletionException) {
      if (fault.getCause() instanceof Error error) {
        throw error;
      } else if (fault.getCause() instanceof RuntimeException cause) {
        return blame(cause);
      }
    }
    return fault instanceof StoreException
            || (fault instanceof Neo4jException && !(fault instanceof ClientException))
        ? fault
        : new Failed(fault.toString().lines().findFirst().orElse(""));
  }

  private static List<Record> write(
      Database database, String statement, List<Map<String, Object>> rows) {
    return database.write(statement, Map.of("rows", rows));
  }
}
