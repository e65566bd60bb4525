package dev.tinct.cluster;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Which workers have been told of a tree, and when those that failed may try again. */
final class Roster {
    /** The rest after a first failure; it doubles with each. Shorter regains a worker sooner, and disturbs more. */
    private static final long FIRST_REST = TimeUnit.SECONDS.toNanos(1);

    private static final int MAX_DOUBLINGS = 8;

    private final Set<Peer> enrolled = new HashSet<>();
    private final Set<Peer> known = new HashSet<>();
    private final Map<Peer, Rest> rests = new HashMap<>();

    private record Rest(int doublings, long until) {}

    /** Enrolls those of these workers that are new or have rested, and returns them. */
    List<Peer> enroll(List<? extends Peer> present, long now) {
        List<Peer> newcomers = present.stream()
                .filter(peer -> !enrolled.contains(peer) && !isResting(peer, now))
                .map(Peer.class::cast)
                .toList();
        enrolled.addAll(newcomers);
        known.addAll(newcomers);
        return newcomers;
    }

    private boolean isResting(Peer peer, long now) {
        Rest rest = rests.get(peer);
        return rest != null && now - rest.until() < 0;
    }

    void rest(Peer peer, long now) {
        Rest last = rests.get(peer);
        int doublings = last == null ? 0 : Math.min(MAX_DOUBLINGS, last.doublings() + 1);
        rests.put(peer, new Rest(doublings, now + (FIRST_REST << doublings)));
        enrolled.remove(peer);
    }

    /** Returns every worker that may know of the tree. */
    Set<Peer> known() {
        return known;
    }
}
