package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.RestrictedMaster;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.Ranking;
import java.util.List;

/**
 * One round of column generation, as the source of its columns sees it.
 *
 * @param tolerance how far below zero a reduced cost may be without counting
 * @param room the most columns that the master takes
 */
public record LpRound(
        RestrictedMaster master, MasterPoint point, double tolerance, double cutoff, ProofTarget target, int room) {

    MasterRows rows() {
        return master.rows();
    }

    double reducedCost(Column column) {
        return rows().reducedCost(column, point.duals());
    }

    /** Returns those of negative reduced cost that the master lacks, the best first. */
    List<Column> improving(List<Column> columns) {
        List<Column> improving = Ranking.below(columns, this::reducedCost, -tolerance);
        improving.removeIf(master::contains);
        return improving;
    }
}
