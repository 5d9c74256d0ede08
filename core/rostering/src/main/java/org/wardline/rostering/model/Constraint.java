package org.wardline.rostering.model;

/**
 * A person rule in force.
 *
 * @param label names the rule to people, such as "max_consecutive 2 (Night)"
 */
public record Constraint(String label, PersonRule rule, Penalty penalty) {}
