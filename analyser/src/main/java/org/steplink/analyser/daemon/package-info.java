/** The warm process that runs commands for its user's other processes, and its life cycle. */
@NullMarked
package org.steplink.analyser.daemon;

import org.jspecify.annotations.NullMarked;
