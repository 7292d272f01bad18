/**
 * The process that hands a command to the daemon, and what the two send each other. Its start is
 * part of every warm run, so it has a jar of its own and uses only the JDK and {@code console}.
 */
@NullMarked
package org.steplink.analyser.daemon.client;

import org.jspecify.annotations.NullMarked;
