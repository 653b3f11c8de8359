package org.lda.dsl.ide.pictures;

/** A point or a direction in the plane. */
record Planar(double x, double y) {
    static Planar at(double angle) {
        return new Planar(Math.cos(angle), Math.sin(angle));
    }

    Planar plus(Planar other) {
        return new Planar(x + other.x, y + other.y);
    }

    Planar minus(Planar other) {
        return new Planar(x - other.x, y - other.y);
    }

    Planar times(double factor) {
        return new Planar(factor * x, factor * y);
    }

    double dot(Planar other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double angle() {
        return Math.atan2(y, x);
    }

    Planar unit() {
        return length() == 0 ? new Planar(0, -1) : times(1 / length());
    }

    /** Turned by a right angle. */
    Planar normal() {
        return new Planar(-y, x);
    }

    Planar turned(double angle) {
        return times(Math.cos(angle)).plus(normal().times(Math.sin(angle)));
    }

    double distanceToSegment(Planar from, Planar to) {
        Planar along = to.minus(from);
        double share = Math.max(0, Math.min(1, minus(from).dot(along) / Math.max(1e-9, along.dot(along))));
        return minus(from.plus(along.times(share))).length();
    }

    /** Whether two segments meet inside both. */
    static boolean cross(Planar a, Planar b, Planar c, Planar d) {
        return separates(a, b, c, d) && separates(c, d, a, b);
    }

    private static boolean separates(Planar from, Planar to, Planar one, Planar other) {
        Planar normal = to.minus(from).normal();
        return normal.dot(one.minus(from)) * normal.dot(other.minus(from)) < -1e-9;
    }
}
