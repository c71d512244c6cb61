package dev.underway.net.wire;

import dev.underway.api.state.Data;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@link Data} as bytes: each value follows a byte that says what it is. */
final class DataForm {
    private static final int FALSE = 0;
    private static final int TRUE = 1;
    private static final int WHOLE = 2;
    private static final int DECIMAL = 3;
    private static final int TEXT = 4;
    private static final int LIST = 5;
    private static final int DATA = 6;

    private DataForm() {}

    static void write(Out out, Data data) {
        out.count(data.keys().size());
        for (String key : data.keys()) {
            out.text(key);
            writeValue(out, data.get(key));
        }
    }

    static Data read(In in) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int left = in.length(); left > 0; left--) {
            values.put(in.text(), readValue(in));
        }
        return values.isEmpty() ? Data.EMPTY : Data.of(values);
    }

    private static void writeValue(Out out, Object value) {
        out.descend();
        if (value instanceof Boolean flag) {
            out.octet(flag ? TRUE : FALSE);
        } else if (value instanceof Long whole) {
            out.octet(WHOLE);
            out.whole(whole);
        } else if (value instanceof Double decimal) {
            out.octet(DECIMAL);
            out.fixed(Double.doubleToLongBits(decimal), Double.BYTES);
        } else if (value instanceof String text) {
            out.octet(TEXT);
            out.text(text);
        } else if (value instanceof List<?> list) {
            out.octet(LIST);
            out.count(list.size());
            list.forEach(member -> writeValue(out, member));
        } else {
            out.octet(DATA);
            write(out, (Data) value);
        }
        out.ascend();
    }

    private static Object readValue(In in) {
        in.descend();
        Object value = switch (in.octet()) {
            case FALSE -> false;
            case TRUE -> true;
            case WHOLE -> Long.valueOf(in.whole(Long.MIN_VALUE, Long.MAX_VALUE));
            case DECIMAL -> Double.valueOf(Double.longBitsToDouble(in.fixed(Double.BYTES)));
            case TEXT -> in.text();
            case LIST -> readList(in);
            case DATA -> read(in);
            default -> throw new Malformed("a value is of no known type");
        };
        in.ascend();
        return value;
    }

    private static List<Object> readList(In in) {
        List<Object> list = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            list.add(readValue(in));
        }
        return list;
    }
}
