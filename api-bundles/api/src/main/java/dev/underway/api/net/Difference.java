package dev.underway.api.net;

import java.util.List;
import java.util.stream.Collectors;

/** How a peer's running mods differ from the server's. */
public record Difference(List<Item> items) {
    /**
     * One mod that differs.
     *
     * @param here the version that runs here, or empty
     * @param there the server's version, or empty
     * @param hash the SHA-256 of the server's file, or empty
     * @param bytes how much has to be fetched
     */
    public record Item(String mod, String here, String there, String hash, long bytes, boolean required) {
        /** One line for a player. */
        public String text() {
            if (there.isEmpty()) {
                return "stop " + mod + " " + here + ", which the server does not run";
            }
            String own = here.isEmpty() ? "" : " in place of " + (here.equals(there) ? "your build of it" : here);
            String file = bytes == 0 ? "stored here" : (bytes + 1023) / 1024 + " KB to fetch";
            return "run " + mod + " " + there + own + " (" + (required ? "required, " : "") + file + ", SHA-256 " + hash
                    + ")";
        }
    }

    public Difference {
        items = List.copyOf(items);
    }

    /** A line for each mod. */
    public String text() {
        return items.stream().map(Item::text).collect(Collectors.joining("\n"));
    }
}
