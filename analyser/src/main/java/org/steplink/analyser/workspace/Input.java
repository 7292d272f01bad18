package org.steplink.analyser.workspace;

import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.StoredModel;

/**
 * One file or stored model of a workspace. It has either a model or an error.
 *
 * @param path the file as the user gave it, or a stored model's path
 * @param error why it could not be read: a whole message, which names the file
 * @param source where its bytes can be read again; null for a stored model
 */
@PublicApi
public record Input(
    String path,
    @Nullable StoredModel model,
    @Nullable String error,
    @Nullable StepSource source) {}
