package com.example.arena;

import java.io.IOException;

/** A class of the game, with a method of each shape that a patch can meet. */
public class Fighter {
    private static final String GUILD = String.valueOf("north");
    private static int hired;
    private final String name;
    private int health = 100;

    public Fighter(String name) {
        this.name = name;
        hired++;
    }

    public static double damage(double power) {
        return 4 * power;
    }

    public static String mix(
            boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, int[] array) {
        return z + " " + b + " " + c + " " + s + " " + i + " " + j + " " + f + " " + d + " " + text + " "
                + array.length;
    }

    public static int hired() {
        return hired;
    }

    public String name() {
        return name;
    }

    public String guild() {
        return GUILD;
    }

    public int health() {
        return health;
    }

    public void hit(int amount) {
        health -= absorbed(amount);
    }

    public void hit(int amount, String where) {
        hit(where.equals("head") ? 2 * amount : amount);
    }

    /** Counts its parameter down, and starts with a loop. */
    public synchronized long steps(long left) {
        while (left > 3) {
            left--;
        }
        return left;
    }

    public int share(int parts) throws IOException {
        if (parts < 0) {
            throw new IOException("negative");
        }
        return health / parts;
    }

    private int absorbed(int amount) {
        return amount;
    }

    /** A subclass that overrides nothing. */
    public static class Champion extends Fighter {
        public Champion() {
            super("champion");
        }
    }

    /** Has no code to patch. */
    public interface Tactic {
        int move();
    }
}
