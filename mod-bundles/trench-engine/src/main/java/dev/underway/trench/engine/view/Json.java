package dev.underway.trench.engine.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.underway.api.Id;
import dev.underway.api.state.Data;
import dev.underway.trench.engine.control.Command;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** Writes views and reads commands. Any thread. */
public final class Json {
    private final ObjectMapper mapper = JsonMapper.builder()
            .addModule(new SimpleModule().addSerializer(Id.class, ToStringSerializer.instance))
            .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    public String write(Record view) {
        try {
            return mapper.writeValueAsString(view);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Data toData(Record view) {
        return Data.of(mapper.convertValue(view, new TypeReference<Map<String, Object>>() {}));
    }

    public Optional<Command> command(String text) {
        return read(text, Command.class);
    }

    /** Empty for anything but one whole value of the type. */
    public <T> Optional<T> read(String text, Class<T> type) {
        try {
            return Optional.ofNullable(mapper.readValue(text, type));
        } catch (JsonProcessingException malformed) {
            return Optional.empty();
        }
    }
}
