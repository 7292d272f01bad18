/** The product structure, and where its components lie. */
@NullMarked
package org.steplink.analyser.assembly;

import org.jspecify.annotations.NullMarked;
