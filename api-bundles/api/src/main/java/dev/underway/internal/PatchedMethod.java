package dev.underway.internal;

import dev.underway.api.Id;
import java.util.List;

/** One method, its patches in the order in which they run, and any conflict or other problem among them, in words. */
public record PatchedMethod(String method, List<Patch> patches, List<String> problems) {
    /**
     * One patch.
     *
     * @param kind before, instead, empty, on-throw or after
     * @param handler the mod's class and method
     */
    public record Patch(Id content, String kind, String handler) {}
}
