package dev.tinct.control.internal.saving;

import java.time.Duration;

/**
 * When to save. A young run saves often, so that it makes progress even if it is killed every second; later the
 * intervals grow with its age. An improvement is saved at once. If saving has had more than its share of the time, both
 * kinds of save wait, but only until the age has doubled. Such saves are few, and they let short runs of a large search
 * add up.
 */
final class SaveSchedule {
    /** The interval at the start. Shorter loses less to an early kill, and waits for the disk more often. */
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(250);

    /** The most that a kill can lose, whatever a save costs. */
    private static final Duration LONGEST_INTERVAL = Duration.ofSeconds(30);

    /** The interval is the run's age divided by this. More loses less to a kill, and saves more often. */
    private static final int AGE_PER_INTERVAL = 4;

    /** Saving may take the run's age divided by this. More slows the search less, and saves less often. */
    private static final int AGE_PER_COST = 100;

    /** What saving may take beyond that share. Without it, the first saves of a cold JVM would put off the next. */
    private static final Duration ALLOWANCE = Duration.ofMillis(150);

    /** Beyond its share, a save waits this many times as long as the last one took. Less slows a young run more. */
    private static final int INTERVAL_PER_COST = 4;

    private Duration lastCost = Duration.ZERO;
    private Duration lastSave = Duration.ZERO;
    private Duration cost = Duration.ZERO;

    boolean isDue(Duration age, boolean improved) {
        Duration interval = age.minus(lastSave);
        boolean wanted = improved
                || (reaches(interval, SHORTEST_INTERVAL) && reaches(interval, age.dividedBy(AGE_PER_INTERVAL)));
        boolean affordable = reaches(ALLOWANCE.plus(age.dividedBy(AGE_PER_COST)), cost);
        boolean doubled = reaches(interval, lastSave) && reaches(interval, lastCost.multipliedBy(INTERVAL_PER_COST));
        return (wanted && (affordable || doubled)) || reaches(interval, LONGEST_INTERVAL);
    }

    void saved(Duration age, Duration work) {
        lastSave = age;
        lastCost = work;
        cost = cost.plus(work);
    }

    private static boolean reaches(Duration time, Duration limit) {
        return time.compareTo(limit) >= 0;
    }
}
