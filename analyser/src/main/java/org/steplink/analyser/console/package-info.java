/** What a cold run and the daemon's client both do for the user. It needs only the JDK. */
@NullMarked
package org.steplink.analyser.console;

import org.jspecify.annotations.NullMarked;
