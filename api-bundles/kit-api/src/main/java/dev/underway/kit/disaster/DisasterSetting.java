package dev.underway.kit.disaster;

import dev.underway.api.Id;

/** A level setting that the kit makes for a disaster, such as "No Cave-in". While it is on, the disaster is out of the pool. */
public record DisasterSetting(Id disaster, String name, boolean on) {}
