/** The searches behind {@link dev.tinct.mwis.MwisSolver}. Internal: anything here may change in any release. */
@NullMarked
package dev.tinct.mwis.internal;

import org.jspecify.annotations.NullMarked;
