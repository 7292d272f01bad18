/** Brings files into a store with their links traced: a throw-away store, or a lasting one. */
@NullMarked
package org.steplink.analyser.workspace;

import org.jspecify.annotations.NullMarked;
