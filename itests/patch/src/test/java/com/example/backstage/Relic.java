package com.example.backstage;

import java.util.function.IntUnaryOperator;

/** Is loaded by tests as a class file of other versions. */
public final class Relic implements IntUnaryOperator {
    @Override
    public int applyAsInt(int value) {
        int sum = 0;
        for (int step = 0; step < 3; step++) {
            sum += 12 / value;
        }
        return sum;
    }
}
