package org.steplink.analyser.report;

import java.io.IOException;
import org.steplink.importer.PublicApi;

/**
 * Writes one kind of report in one format.
 *
 * @param <R> the report
 */
@FunctionalInterface
@PublicApi
public interface ReportWriter<R> {
  /** Leaves the output open. */
  void write(R report, Output output) throws IOException;
}
