package dev.tinct.heuristic;

/** A binary max-heap of vertices whose keys can rise. It keeps the keys in heap order, which spares cache misses. */
final class VertexHeap {
    private final int[] vertices;
    private final long[] keys;
    private final int[] position;
    private int size;

    VertexHeap(int vertexCount) {
        vertices = new int[vertexCount];
        keys = new long[vertexCount];
        position = new int[vertexCount];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int v, long key) {
        siftUp(size++, v, key);
    }

    /** Adds an amount that is not negative to the key of a member. */
    void raise(int v, long amount) {
        siftUp(position[v], v, keys[position[v]] + amount);
    }

    /** Removes and returns a vertex with the largest key. */
    int pop() {
        int top = vertices[0];
        int hole = 0;
        size--;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] > keys[child]) {
                child++;
            }
            if (keys[child] <= keys[size]) {
                break;
            }
            place(hole, vertices[child], keys[child]);
            hole = child;
        }
        place(hole, vertices[size], keys[size]);
        return top;
    }

    private void siftUp(int hole, int v, long key) {
        while (hole > 0 && keys[(hole - 1) / 2] < key) {
            int parent = (hole - 1) / 2;
            place(hole, vertices[parent], keys[parent]);
            hole = parent;
        }
        place(hole, v, key);
    }

    private void place(int index, int v, long key) {
        vertices[index] = v;
        keys[index] = key;
        position[v] = index;
    }
}
