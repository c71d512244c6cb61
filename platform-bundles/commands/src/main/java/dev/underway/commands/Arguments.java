package dev.underway.commands;

import dev.underway.api.Id;
import dev.underway.api.command.CommandSpec.Parameter;
import dev.underway.api.command.Player;
import dev.underway.api.mods.ContentInfo;
import dev.underway.shared.text.Nearest;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns words into a command's arguments, and says which words it would take. Game thread. */
final class Arguments {
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");
    private static final Set<String> YES = Set.of("true", "yes", "on");
    private static final Set<String> NO = Set.of("false", "no", "off");

    private final Supplier<List<ContentInfo>> content;
    private final Supplier<List<Player>> players;

    Arguments(Supplier<List<ContentInfo>> content, Supplier<List<Player>> players) {
        this.content = content;
        this.players = players;
    }

    /** Such as {@code heal WHO:player [AMOUNT:whole]}. */
    static String usage(String name, List<Parameter> parameters) {
        StringBuilder usage = new StringBuilder(name);
        for (Parameter parameter : parameters) {
            // Without javac's -parameters, a method's parameters have only numbers.
            String word = parameter.name().matches("arg[0-9]+")
                    ? kind(parameter.type())
                    : parameter.name().toUpperCase(Locale.ROOT) + ":" + kind(parameter.type());
            usage.append(' ').append(parameter.optional() ? "[" + word + "]" : word);
        }
        return usage.toString();
    }

    /** Throws {@link IllegalArgumentException} with what is wrong. */
    Map<String, Object> read(List<Parameter> parameters, List<String> words) {
        int last = parameters.size() - 1;
        if (words.size() > parameters.size()
                && (last < 0 || parameters.get(last).type() != String.class)) {
            throw new IllegalArgumentException("It was given too much.");
        }
        Map<String, Object> arguments = new HashMap<>();
        for (int place = 0; place <= last; place++) {
            Parameter parameter = parameters.get(place);
            if (place < words.size()) {
                String word = place == last ? String.join(" ", words.subList(place, words.size())) : words.get(place);
                arguments.put(parameter.name(), value(parameter.type(), word));
            } else if (!parameter.optional()) {
                throw new IllegalArgumentException("It was given too little.");
            }
        }
        return Map.copyOf(arguments);
    }

    List<String> candidates(Class<?> type) {
        if (type == Boolean.class) {
            return List.of("true", "false");
        } else if (type == Id.class) {
            return content.get().stream().map(each -> each.id().toString()).toList();
        } else if (type == Player.class) {
            return players.get().stream().map(Player::name).sorted().toList();
        }
        return type.isEnum() ? constants(type) : List.of();
    }

    private Object value(Class<?> type, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (type == String.class) {
            return word;
        } else if (type == Boolean.class) {
            if (!YES.contains(lower) && !NO.contains(lower)) {
                throw new IllegalArgumentException("'" + word + "' is neither true nor false.");
            }
            return YES.contains(lower);
        } else if (type == Id.class) {
            return id(word);
        } else if (type == Player.class) {
            return player(word);
        } else if (type.isEnum()) {
            int index = constants(type).indexOf(lower.replace('_', '-'));
            if (index < 0) {
                throw unknown("'" + word + "' is not a choice.", word, type);
            }
            return type.getEnumConstants()[index];
        }
        return type == Integer.class || type == Long.class ? whole(type, word) : decimal(type, word);
    }

    private static Object whole(Class<?> type, String word) {
        if (!WHOLE.matcher(word).matches()) {
            throw new IllegalArgumentException("'" + word + "' is not a whole number.");
        }
        try {
            return type == Integer.class ? (Object) Integer.valueOf(word) : (Object) Long.valueOf(word);
        } catch (NumberFormatException tooLarge) {
            throw new IllegalArgumentException(word + " is too large.", tooLarge);
        }
    }

    private static Number decimal(Class<?> type, String word) {
        if (!DECIMAL.matcher(word).matches()) {
            throw new IllegalArgumentException("'" + word + "' is not a number. Decimals follow a point.");
        }
        Number number = type == Float.class ? (Number) Float.valueOf(word) : (Number) Double.valueOf(word);
        if (Double.isInfinite(number.doubleValue())) {
            throw new IllegalArgumentException(word + " is too large.");
        }
        return number;
    }

    /** The mod can be left out where only one has the name. */
    private Id id(String word) {
        List<Id> found = content.get().stream()
                .map(ContentInfo::id)
                .filter(id -> id.toString().equalsIgnoreCase(word)
                        || (id.name().equalsIgnoreCase(word) && !id.mod().equals("command")))
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw new IllegalArgumentException(word + " can mean any of " + found + ". Write the whole id.");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> unknown("No content is named " + word + ".", word, Id.class));
    }

    private Player player(String word) {
        List<Player> all = players.get();
        return Stream.concat(
                        all.stream().filter(player -> player.id().equals(word)),
                        all.stream().filter(player -> player.name().equalsIgnoreCase(word)))
                .findFirst()
                .orElseThrow(() -> unknown("Nobody named " + word + " is playing.", word, Player.class));
    }

    private IllegalArgumentException unknown(String cause, String word, Class<?> type) {
        return new IllegalArgumentException((cause + " " + Nearest.hint(word, candidates(type))).strip());
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return String.join("|", constants(type));
        }
        return switch (type.getSimpleName()) {
            case "Boolean" -> "true|false";
            case "Integer", "Long" -> "whole";
            case "Float", "Double" -> "number";
            case "Id" -> "id";
            case "Player" -> "player";
            default -> "text";
        };
    }

    private static List<String> constants(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant ->
                        ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }
}
