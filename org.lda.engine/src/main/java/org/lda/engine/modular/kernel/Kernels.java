package org.lda.engine.modular.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the kernel. The vector one is very slow until Java has compiled it, and stays so on a processor without
 * fused multiply-adds. So it is tried in the background, once there is enough work, and takes over when it is faster.
 */
public final class Kernels {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Kernel SCALAR = new ScalarKernel();
    /** The vector kernel is tried after this many products of single numbers, which take about a tenth of a second. */
    private static final long WORTHWHILE = 100_000_000;

    private static final long PATIENCE_NANOSECONDS = 10_000_000_000L;
    private static final AtomicLong ANNOUNCED = new AtomicLong();

    private static volatile Kernel current = SCALAR;

    private Kernels() {}

    /** Returns the kernel that is known to be the fastest so far. All kernels give the same residues. */
    public static Kernel current() {
        return current;
    }

    /** Announces work of this many products. Once enough is announced, the trial of the vector kernel starts. */
    public static void expect(long products) {
        long before = ANNOUNCED.getAndAdd(Math.min(products, WORTHWHILE));
        if (before < WORTHWHILE && before + products >= WORTHWHILE) {
            Thread trial = new Thread(
                    () -> vector().filter(Kernels::becomesFaster).ifPresent(kernel -> current = kernel),
                    "LDA kernel trial");
            trial.setDaemon(true);
            trial.start();
        }
    }

    /**
     * Loads the vector kernel. This works only if Java was started with {@code --add-modules jdk.incubator.vector}, or
     * lets this class load the module. The launchers do the latter, which costs no time at the start and prints no
     * warning.
     */
    public static Optional<Kernel> vector() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    private static boolean becomesFaster(Kernel kernel) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE_NANOSECONDS) {
            boolean multipliesFaster = nanoseconds(kernel, true) < nanoseconds(SCALAR, true);
            boolean combinesFaster = nanoseconds(kernel, false) < nanoseconds(SCALAR, false);
            if (multipliesFaster && combinesFaster) {
                return true;
            }
            LockSupport.parkNanos(1_000_000);
        }
        return false;
    }

    /**
     * Times a kernel on sums of every length that it treats differently, so that the compiler sees all its branches.
     */
    private static long nanoseconds(Kernel kernel, boolean ofProducts) {
        double[] rows = new double[2 * Kernel.POINTS];
        int[] offsets = new int[40];
        long start = System.nanoTime();
        for (int i = 0; i < 64; i++) {
            int length = i % 16 == 0 ? 20 : 1 + i % 8;
            if (ofProducts) {
                kernel.sumOfProducts(rows, offsets, 0, 2 * length, Kernel.POINTS, 101);
            } else {
                kernel.combine(rows, offsets, rows, 0, length, Kernel.POINTS, 101);
            }
        }
        return System.nanoTime() - start;
    }
}
