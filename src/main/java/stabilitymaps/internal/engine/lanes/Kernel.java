package stabilitymaps.internal.engine.lanes;

/** The loops. Each is a method of its own, and no longer than C2 of Java 17 will vectorise. */
enum Kernel {
    /** a·b */
    PRODUCT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] * b[i];
        }
    },
    /** a·b + c·d */
    DOT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] * b[i] + c[i] * d[i];
        }
    },
    /** a·b − c·d */
    CROSS {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] * b[i] - c[i] * d[i];
        }
    },
    /** e + a·b */
    PLUS_PRODUCT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = e[i] + a[i] * b[i];
        }
    },
    /** e − a·b */
    MINUS_PRODUCT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = e[i] - a[i] * b[i];
        }
    },
    /** e + a·b + c·d */
    PLUS_DOT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = e[i] + a[i] * b[i] + c[i] * d[i];
        }
    },
    /** e + a·b − c·d */
    PLUS_CROSS {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = e[i] + a[i] * b[i] - c[i] * d[i];
        }
    },
    /** e − a·b − c·d */
    MINUS_DOT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = e[i] - a[i] * b[i] - c[i] * d[i];
        }
    },
    /** (to + i·e) = (a + ib)(c + id). This and the next two also write e. */
    COMPLEX {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) {
                double re = a[i] * c[i] - b[i] * d[i];
                double im = a[i] * d[i] + b[i] * c[i];
                to[i] = re;
                e[i] = im;
            }
        }
    },
    /** (to + i·e) += (a + ib)(c + id) */
    PLUS_COMPLEX {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) {
                double re = to[i] + a[i] * c[i] - b[i] * d[i];
                double im = e[i] + a[i] * d[i] + b[i] * c[i];
                to[i] = re;
                e[i] = im;
            }
        }
    },
    /** (to − i·e) += (a + ib)(c + id) */
    PLUS_CONJUGATE {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) {
                double re = to[i] + a[i] * c[i] - b[i] * d[i];
                double im = e[i] - a[i] * d[i] - b[i] * c[i];
                to[i] = re;
                e[i] = im;
            }
        }
    },
    /** a + b */
    SUM {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] + b[i];
        }
    },
    /** a − b */
    DIFFERENCE {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] - b[i];
        }
    },
    /** a/b */
    QUOTIENT {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = a[i] / b[i];
        }
    },
    /** 1/(a² + b²); NaN if the sum overflows, as a zero would pass for convergence. */
    INVERSE_NORM {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) {
                double norm = a[i] * a[i] + b[i] * b[i];
                to[i] = 1 / norm + (norm - norm);
            }
        }
    },
    /** |a + ib| */
    MODULUS {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
        }
    },
    /** |a| + |b| */
    SIZE {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = Math.abs(a[i]) + Math.abs(b[i]);
        }
    },
    /** (a + b)/(|c| + |d|) */
    SUM_OVER_SIZE {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = (a[i] + b[i]) / (Math.abs(c[i]) + Math.abs(d[i]));
        }
    },
    /** The larger of a and b, or NaN if either is. */
    MAX {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = Math.max(a[i], b[i]);
        }
    },
    /** The smaller, likewise. */
    MIN {
        @Override
        void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e) {
            for (int i = 0; i < n; i++) to[i] = Math.min(a[i], b[i]);
        }
    };

    /** Whether it writes its last operand too. */
    boolean isComplex() {
        return this == COMPLEX || this == PLUS_COMPLEX || this == PLUS_CONJUGATE;
    }

    abstract void run(int n, double[] to, double[] a, double[] b, double[] c, double[] d, double[] e);
}
