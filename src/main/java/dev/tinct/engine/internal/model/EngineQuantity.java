package dev.tinct.engine.internal.model;

import dev.tinct.engine.Quantity;

/** A quantity that the engine made up, of which no pricer is told. */
public interface EngineQuantity extends Quantity {
    /** Returns the largest magnitude that it has for any column, given {@link NodeGroups#mostCopies}. */
    long largest(long[] mostCopies);
}
