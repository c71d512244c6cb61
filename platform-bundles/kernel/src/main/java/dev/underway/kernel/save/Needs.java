package dev.underway.kernel.save;

import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.state.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which mods a save or a blueprint needs, and how the running ones differ. */
final class Needs {
    private Needs() {}

    /** Those of the known mods that have state in the data, or whose ids are in it. */
    static SortedMap<String, String> tracedIn(Data data, Map<String, String> known) {
        SortedMap<String, String> traced = new TreeMap<>();
        if (!known.isEmpty()) {
            Set<String> mods = new HashSet<>(data.data("state").keys());
            Values.eachText(data, text -> {
                int colon = text.indexOf(':');
                if (colon > 0) {
                    mods.add(text.substring(0, colon));
                }
            });
            traced.putAll(known);
            traced.keySet().retainAll(mods);
        }
        return traced;
    }

    /** The versions that the data lists, under the ids that its mods have now. */
    static Map<String, String> listedIn(Data data, Renaming renaming) {
        Data mods = data.data("mods");
        Map<String, String> listed = new TreeMap<>();
        mods.keys().forEach(mod -> listed.put(renaming.mod(mod), mods.text(mod)));
        return listed;
    }

    static List<Mismatch> compare(Form form, Map<String, String> listed, Map<String, String> running) {
        List<Mismatch> found = new ArrayList<>();
        listed.forEach((mod, version) -> {
            String now = running.get(mod);
            String made = Faults.printable("The " + form.word() + " was made with " + mod + " " + version);
            if (now == null) {
                String kept = ", which is not running. What belongs to it is kept, and works again when it runs.";
                found.add(new Mismatch(Mismatch.Type.MISSING, mod, made + kept));
            } else if (!now.equals(version)) {
                found.add(new Mismatch(Mismatch.Type.OTHER_VERSION, mod, made + ", and " + now + " is running."));
            }
        });
        running.forEach((mod, version) -> {
            if (form == Form.SAVE && !listed.containsKey(mod)) {
                String text = "The save was made without " + mod + ", and " + version + " is running.";
                found.add(new Mismatch(Mismatch.Type.ADDED, mod, text));
            }
        });
        found.sort(Comparator.comparing(Mismatch::type));
        return found;
    }
}
