/** Salvage: items, recipes, research, prefabs, a weapon and an interaction. What is only numbers is in defs. */
@NullMarked
package com.example.salvage;

import org.jspecify.annotations.NullMarked;
