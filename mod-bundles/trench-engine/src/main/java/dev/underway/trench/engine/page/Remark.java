package dev.underway.trench.engine.page;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What a page says that is not for its vehicle. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "join", value = Remark.Join.class),
    @JsonSubTypes.Type(name = "say", value = Remark.Say.class),
    @JsonSubTypes.Type(name = "ping", value = Remark.Ping.class)
})
sealed interface Remark {
    /** Asks for a place. */
    record Join(String name, String password, String secret) implements Remark {
        @Override
        public String toString() {
            return "Join";
        }
    }

    /** A line of chat, or a command. */
    record Say(String line) implements Remark {}

    /** The page is still there. */
    record Ping() implements Remark {}
}
