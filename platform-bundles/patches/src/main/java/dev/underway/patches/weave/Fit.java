package dev.underway.patches.weave;

import java.lang.reflect.Method;
import java.util.List;

/** A patch that has been checked against the method of one loaded class. It holds the classes of both. */
public record Fit(Moment moment, Method patch, String descriptor, Class<?> result, List<Operand> operands) {
    boolean givesResult() {
        return !moment.decides() && patch.getReturnType() != void.class;
    }

    boolean changesArguments() {
        return operands.stream().anyMatch(operand -> operand.writable() && operand.source() == Operand.Source.ARGUMENT);
    }
}
