package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No test here opens a socket. */
class SplitDetectorTest {
    private static final List<Address> WORKERS = IntStream.range(0, 9)
            .mapToObj(i -> Address.parse("127.0.0.1:4750" + i))
            .toList();
    private static final Address FIRST = WORKERS.get(0);

    private final Set<Address> alive = new HashSet<>(WORKERS);
    private final SplitDetector detector = new SplitDetector(WORKERS.subList(0, 2), alive::contains);
    private int second;

    @Test
    void ringsMergeWhoeverIsListedOrDeadAndNobodyMovesTwice() {
        Random random = new Random(1);
        int moves = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Address> shuffled = new ArrayList<>(WORKERS);
            Collections.shuffle(shuffled, random);
            List<Address> listed = new ArrayList<>(shuffled.subList(0, 3 + random.nextInt(4)));
            Map<Address, Integer> rings = new HashMap<>();
            Map<Address, SplitDetector> detectors = new HashMap<>();
            for (Address worker : shuffled.subList(random.nextInt(3), shuffled.size())) {
                rings.put(worker, random.nextInt(3));
                Collections.shuffle(listed, random);
                detectors.put(worker, new SplitDetector(listed, rings::containsKey));
            }
            List<Address> moved = new ArrayList<>();
            for (int now = 0; now < 60; now++) {
                for (Address worker : detectors.keySet()) {
                    detectors
                            .get(worker)
                            .check(other -> rings.get(worker).equals(rings.get(other)), Duration.ofSeconds(now))
                            .ifPresent(anchor -> {
                                rings.put(worker, rings.get(anchor));
                                moved.add(worker);
                            });
                }
            }
            assertThat(Set.copyOf(rings.values())).hasSize(1);
            assertThat(moved).doesNotHaveDuplicates();
            moves += moved.size();
        }
        assertThat(moves).isGreaterThan(200);
    }

    @Test
    void aWorkerStaysWhileTheOthersAreCutOff() {
        alive.clear();

        assertThat(movesWithin(100, Set.of())).isEmpty();
    }

    @Test
    void anAnchorThatIsJustJoiningMakesNobodyMove() {
        assertThat(movesWithin(8, Set.of())).isEmpty();
        assertThat(movesWithin(1, Set.of(FIRST))).isEmpty();
        assertThat(movesWithin(8, Set.of())).isEmpty();
    }

    @Test
    void movesInVainGrowRareUntilOneLasts() {
        assertThat(movesWithin(100, Set.of())).containsExactly(10, 31, 72);
        assertThat(movesWithin(100, Set.of(FIRST))).isEmpty();
        assertThat(movesWithin(15, Set.of())).containsExactly(210);
    }

    private List<Integer> movesWithin(int seconds, Set<Address> ring) {
        List<Integer> times = new ArrayList<>();
        for (int end = second + seconds; second < end; second++) {
            detector.check(ring::contains, Duration.ofSeconds(second)).ifPresent(anchor -> times.add(second));
        }
        return times;
    }
}
