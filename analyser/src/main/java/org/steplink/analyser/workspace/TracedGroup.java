package org.steplink.analyser.workspace;

import org.steplink.importer.store.Database;
import org.steplink.queries.ModelAnalysis;
import org.steplink.queries.Scope;

/** Models of a lasting store whose links have just been traced, and which may yet be hidden. */
public record TracedGroup(Database database, Scope scope, ModelAnalysis.Instances instances) {
  /** A workspace of them, which leaves the database open. */
  public Workspace open() {
    return new Workspace(this);
  }
}
