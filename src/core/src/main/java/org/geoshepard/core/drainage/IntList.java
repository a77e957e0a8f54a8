package org.geoshepard.core.drainage;

import java.util.Arrays;

/** A growable list of ints, which also serves as a stack. */
final class IntList {

    private int[] items = new int[16];
    private int size;

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    void clear() {
        size = 0;
    }
}
