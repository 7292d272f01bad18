package org.steplink.importer.store;

/** A model whose nodes and references are all in a store. */
public record WrittenModel(StoredModel model, GraphSize size) {}
