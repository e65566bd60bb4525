package dev.tinct.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void aChildChargesItsParentAndEndsWithIt() {
        Budget parent = Budget.unlimited().withWorkLimit(10);
        Budget child = parent.withWorkLimit(100);
        assertThat(child.spend(9)).isTrue();
        assertThat(child.remainingWork()).isEqualTo(1);
        assertThat(child.spend(1)).isFalse();
        assertThat(parent.spent()).isEqualTo(10);
    }

    @Test
    void cancellingAChildSparesItsParent() {
        Budget parent = Budget.unlimited();
        Budget child = parent.child();
        child.cancel();
        assertThat(child.isExhausted()).isTrue();
        assertThat(parent.isExhausted()).isFalse();
    }

    @Test
    void timeLimitsMayBeZeroOrHuge() {
        assertThat(Budget.of(Duration.ZERO).isExhausted()).isTrue();
        assertThat(Budget.of(Duration.ofDays(1_000_000)).isExhausted()).isFalse();
    }
}
