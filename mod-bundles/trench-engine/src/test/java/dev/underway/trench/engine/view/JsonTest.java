package dev.underway.trench.engine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.control.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private final Json json = new Json();

    @Test
    void readsWhatThePageSends() {
        assertThat(json.command("{\"type\":\"steer\",\"direction\":{\"x\":1,\"y\":-0.5}}"))
                .contains(new Command.Steer(new Vec(1, -0.5)));
        assertThat(json.command("{\"slot\":\"1\",\"down\":true,\"type\":\"button\"}"))
                .contains(new Command.Button("1", true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{'type':'java.lang.String'}",
                "{'type':'steer'}",
                "{'type':'steer','direction':null}",
                "{'type':'steer','direction':{'x':1}}",
                "{'type':'steer','direction':{'x':1e999,'y':0}}",
                "{'type':'steer','direction':{'x':'NaN','y':0}}",
                "{'type':'button','slot':'1','down':null}",
                "{'type':'board','kind':'a:b','more':1}",
                "{'type':'board','kind':'a:b'}{'type':'board','kind':'a:b'}"
            })
    void takesNothingButOneWholeCommand(String text) {
        assertThat(json.command(text.replace('\'', '"'))).isEmpty();
    }
}
