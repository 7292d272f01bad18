/** Proposes geometry for links that have lost theirs, and weighs the evidence for it. */
@NullMarked
package org.steplink.analyser.suggest;

import org.jspecify.annotations.NullMarked;
