/** What a dimension, tolerance, datum or annotation says. */
@NullMarked
package org.steplink.analyser.pmi;

import org.jspecify.annotations.NullMarked;
