package dev.underway.api.net;

import dev.underway.api.state.Data;
import java.util.Optional;

/**
 * Published for a message of the game's own. Its content is not checked.
 *
 * @param from empty if the server sent it
 */
public record Received(Optional<Member> from, Data message) {}
