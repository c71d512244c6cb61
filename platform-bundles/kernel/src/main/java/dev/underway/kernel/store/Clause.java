package dev.underway.kernel.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One clause of a manifest header. Felix checks the syntax at install; this reads only what planning needs. */
public record Clause(List<String> names, Map<String, String> parameters) {
    static List<Clause> parse(@Nullable String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String clause : split(header == null ? "" : header, ',')) {
            List<String> names = new ArrayList<>();
            Map<String, String> parameters = new HashMap<>();
            for (String part : split(clause, ';')) {
                int equals = part.indexOf('=');
                int colon = part.indexOf(':');
                if (equals < 0) {
                    names.add(part.replace("\"", ""));
                } else {
                    parameters.put(
                            part.substring(0, colon < 0 || colon > equals ? equals : colon)
                                    .strip(),
                            part.substring(equals + 1).strip().replace("\"", ""));
                }
            }
            clauses.add(new Clause(names, parameters));
        }
        return clauses;
    }

    public static List<String> names(@Nullable String header) {
        return parse(header).stream().flatMap(clause -> clause.names().stream()).toList();
    }

    boolean optional() {
        return "optional".equals(parameters.get("resolution"));
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int index = 0; index <= text.length(); index++) {
            if (index == text.length() || (text.charAt(index) == separator && !quoted)) {
                parts.add(text.substring(start, index).strip());
                start = index + 1;
            } else if (text.charAt(index) == '"' && (index == 0 || text.charAt(index - 1) != '\\')) {
                quoted = !quoted;
            }
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }
}
