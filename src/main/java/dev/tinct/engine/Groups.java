package dev.tinct.engine;

/**
 * The Ryan-Foster decisions of a node. Rows that must share a column form a group, and a column is a union of groups
 * of which no two are separated. At the root, group i is row i. The engine alone implements this interface.
 */
public interface Groups {
    /** Returns the number of groups. */
    int count();

    /** Returns the group of a row. */
    int groupOf(int row);

    /** Returns a new array of the rows of a group, in ascending order. */
    int[] rows(int group);

    /** Returns a new array of the groups that may not share a column with this one. */
    int[] separatedFrom(int group);

    /** Returns the column of the rows of these groups. */
    Column column(double cost, int... groups);
}
