/** The {@code pmi.*} rules that need computed geometry, one class to a rule. */
@NullMarked
package org.steplink.analyser.practice;

import org.jspecify.annotations.NullMarked;
