package org.mhdnodes.problems;

/**
 * Something about a problem that can be set by name.
 *
 * @param value the one in force, as it would be typed: a number, a formula such as 5/3, or a word
 */
public record Parameter(String name, String value, String meaning) {}
