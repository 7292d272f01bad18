/** Lets a running {@code serve}, whose Neo4j has started and planned, do another command's work. */
@NullMarked
package org.steplink.analyser.relay;

import org.jspecify.annotations.NullMarked;
