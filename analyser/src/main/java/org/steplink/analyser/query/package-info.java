/** Runs a person's query, named or typed, and writes its rows. */
@NullMarked
package org.steplink.analyser.query;

import org.jspecify.annotations.NullMarked;
