/** Names for instances and changes that outlast renumbering, for baselines. */
@NullMarked
package org.steplink.analyser.fingerprint;

import org.jspecify.annotations.NullMarked;
