package org.lda.dsl.text;

/** The {@code code} of each diagnostic. Programs match on these, so they never change. */
public final class Codes {
    public static final String UNREADABLE = "unreadable";
    public static final String USAGE = "usage";
    public static final String SYNTAX = "syntax";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String DUPLICATE = "duplicate";
    public static final String UNUSED = "unused";
    public static final String RING = "ring";
    public static final String RANKING = "ranking";
    public static final String CYCLE = "cycle";
    public static final String ARGUMENT_COUNT = "argument-count";
    public static final String ARGUMENT = "argument";
    public static final String DIVISION = "division";
    public static final String EXPONENT = "exponent";
    public static final String MISPLACED = "misplaced";
    public static final String NONLINEAR = "nonlinear";
    public static final String INHOMOGENEOUS = "inhomogeneous";
    public static final String BACKWARD_SHIFT = "backward-shift";
    public static final String TRIVIAL_EQUATION = "trivial-equation";
    public static final String AMBIGUOUS = "ambiguous";
    public static final String DEPENDENT = "dependent";
    public static final String FAMILY = "family";
    public static final String KINEMATICS = "kinematics";
    public static final String MISSING_KINEMATICS = "missing-kinematics";
    public static final String TOO_FEW_DENOMINATORS = "too-few-denominators";
    public static final String MISSING_STEPS = "missing-steps";
    public static final String UNREGULATED = "unregulated";
    public static final String NUMERATOR = "numerator";
    public static final String TARGETS = "targets";
    public static final String POLE = "pole";
    public static final String MASTER_POLE = "master-pole";
    public static final String GENERIC_INDEX = "generic-index";
    public static final String DOUBTFUL_MASTER = "doubtful-master";
    public static final String MASTERS_CHANGED = "masters-changed";
    public static final String CONTRADICTION = "contradiction";
    public static final String INITIAL_VALUES = "initial-values";
    public static final String INCOMPLETE_BASIS = "incomplete-basis";
    public static final String KIRA = "kira";
    public static final String CHECKPOINT = "checkpoint";
    public static final String CLUSTER = "cluster";
    public static final String UNSUPPORTED = "unsupported";
    public static final String LIMIT = "limit";
    public static final String INTERNAL = "internal";

    private Codes() {}
}
