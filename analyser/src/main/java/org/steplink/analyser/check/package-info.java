/** Checks models: their links, their findings, and the reports of both. */
@NullMarked
package org.steplink.analyser.check;

import org.jspecify.annotations.NullMarked;
