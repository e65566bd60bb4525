/**
 * The pricer: maximum-weight independent sets, exactly or by local search, in pure Java. Start at {@link
 * dev.tinct.mwis.MwisSolver}.
 */
@NullMarked
package dev.tinct.mwis;

import org.jspecify.annotations.NullMarked;
