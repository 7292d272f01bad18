package org.steplink.analyser.suggest;

import java.util.List;
import org.steplink.importer.PublicApi;

/**
 * Geometry that a damaged link may have lost.
 *
 * @param geometry the faces, edges or curves to add to what the link still has
 * @param evidence the reasons, each in words
 */
@PublicApi
public record Suggestion(List<Long> geometry, Confidence confidence, List<String> evidence) {}
