package dev.tinct.control.internal.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SaveScheduleTest {
    private static final long HOUR = 3_600_000;

    @Test
    void aRunSavesEarlyAndThenEveryThirtySeconds() {
        List<Long> saves = saves(1, false);

        assertThat(saves.stream().filter(time -> time < 1_000)).hasSize(3);
        assertThat(saves.get(saves.size() - 1) - saves.get(saves.size() - 2)).isEqualTo(30_000);
    }

    @Test
    void anImprovementIsSavedAtOnceWhileThatIsCheap() {
        assertThat(saves(1, true)).startsWith(100L, 200L, 300L);
        assertThat(saves(50, true).size() * 50L).isBetween(HOUR / 200, HOUR / 90);
    }

    @Test
    void dearSavesComeWheneverTheAgeHasDoubled() {
        assertThat(saves(200, false)).startsWith(300L, 1_100L, 2_200L, 4_400L, 8_800L, 17_600L, 35_200L);
    }

    /** Returns the times of an hour's saves, in milliseconds. */
    private static List<Long> saves(long costMillis, boolean alwaysImproved) {
        SaveSchedule schedule = new SaveSchedule();
        List<Long> saves = new ArrayList<>();
        for (long time = 100; time < HOUR; time += 100) {
            if (schedule.isDue(Duration.ofMillis(time), alwaysImproved)) {
                schedule.saved(Duration.ofMillis(time), Duration.ofMillis(costMillis));
                saves.add(time);
            }
        }
        return saves;
    }
}
