/** The command line: one class for each command. */
@NullMarked
package org.steplink.analyser.cli;

import org.jspecify.annotations.NullMarked;
