package org.lda.dsl.ide.pictures;

/** A point or a direction in the plane. */
record PlaneVector(double x, double y) {
    static PlaneVector at(double angle) {
        return new PlaneVector(Math.cos(angle), Math.sin(angle));
    }

    PlaneVector plus(PlaneVector other) {
        return new PlaneVector(x + other.x, y + other.y);
    }

    PlaneVector minus(PlaneVector other) {
        return new PlaneVector(x - other.x, y - other.y);
    }

    PlaneVector times(double factor) {
        return new PlaneVector(factor * x, factor * y);
    }

    double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double angle() {
        return Math.atan2(y, x);
    }

    PlaneVector unit() {
        return length() == 0 ? new PlaneVector(0, -1) : times(1 / length());
    }

    /** Returns this vector turned by a right angle. */
    PlaneVector normal() {
        return new PlaneVector(-y, x);
    }

    PlaneVector turned(double angle) {
        return times(Math.cos(angle)).plus(normal().times(Math.sin(angle)));
    }

    double distanceToSegment(PlaneVector from, PlaneVector to) {
        PlaneVector along = to.minus(from);
        double share = Math.max(0, Math.min(1, minus(from).dot(along) / Math.max(1e-9, along.dot(along))));
        return minus(from.plus(along.times(share))).length();
    }

    /** Tells whether the segments ab and cd cross at a point that is inside both. */
    static boolean cross(PlaneVector a, PlaneVector b, PlaneVector c, PlaneVector d) {
        return separates(a, b, c, d) && separates(c, d, a, b);
    }

    private static boolean separates(PlaneVector from, PlaneVector to, PlaneVector one, PlaneVector other) {
        PlaneVector normal = to.minus(from).normal();
        return normal.dot(one.minus(from)) * normal.dot(other.minus(from)) < -1e-9;
    }
}
