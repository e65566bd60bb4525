package dev.tinct.cluster;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a worker when it is on the wrong side of a split. Ignite's workers form a ring, and a partition leaves a ring
 * on each side. Ignite never merges them: a node joins only when it starts.
 *
 * <p>The <i>anchor</i> is the least address on the worker's list at which something listens. Workers with the same list
 * agree on it, so if all that are outside its ring move there, one ring is left. Thread-safe.
 */
final class SplitDetector {
    /** How long the anchor may listen outside the ring. Shorter also leaves for an anchor that is just joining us. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Each move that does not last doubles the patience, up to this many times. A move loses the jobs under way. */
    private static final int MAX_DOUBLINGS = 6;

    private final List<Address> listed;
    private final Predicate<Address> answers;
    private @Nullable Address outside;
    private Duration since = Duration.ZERO;
    private int doublings;

    SplitDetector(List<Address> listed, Predicate<Address> answers) {
        this.listed =
                listed.stream().sorted(Comparator.comparing(Address::toString)).toList();
        this.answers = answers;
    }

    /** Returns the anchor if it is time to move there. It may wait for the network. */
    synchronized Optional<Address> check(Predicate<Address> isInRing, Duration now) {
        Optional<Address> anchor =
                listed.stream().filter(isInRing.or(answers)).findFirst().filter(isInRing.negate());
        if (!anchor.equals(Optional.ofNullable(outside))) {
            outside = anchor.orElse(null);
            since = now;
        }
        if (now.minus(since).compareTo(PATIENCE.multipliedBy(1L << doublings)) < 0) {
            return Optional.empty();
        }
        doublings = anchor.isPresent() ? Math.min(doublings + 1, MAX_DOUBLINGS) : 0;
        outside = null;
        since = now;
        return anchor;
    }
}
