/** Compares a dimension's value with the geometry that it points at. */
@NullMarked
package org.steplink.analyser.measure;

import org.jspecify.annotations.NullMarked;
