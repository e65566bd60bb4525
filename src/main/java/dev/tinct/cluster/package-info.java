/**
 * Runs one tree on many machines. Internal: nothing here is a promise.
 *
 * <p>The coordinator owns the tree. Its {@code Dispatcher} leases open nodes to the threads of workers, and grafts what
 * they report. A worker's {@code WorkerSlot} explores them with the engine's own tree code. The two speak in {@code
 * Message}s and know nothing of the network: {@code Grid} and {@code Call} carry those over Apache Ignite.
 */
@NullMarked
package dev.tinct.cluster;

import org.jspecify.annotations.NullMarked;
