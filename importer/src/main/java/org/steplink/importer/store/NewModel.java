package org.steplink.importer.store;

import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.part21.StepFile;

/** A file that has been read and mapped, and is ready to be stored. */
@PublicApi
public record NewModel(ModelOrigin origin, StepFile file, InstanceGraph graph) {}
