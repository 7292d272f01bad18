/** The numbered characteristics of a model, as a first-article inspection lists them. */
@NullMarked
package org.steplink.analyser.inspection;

import org.jspecify.annotations.NullMarked;
