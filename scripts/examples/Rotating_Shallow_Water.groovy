// A system of your own. Once this has run, it is in every dialog, macro and script until ImageJ closes.
import stabilitymaps.Stability

Stability.define('rotating-shallow-water', 'u', 'v', 'phi')
    .parameter('f', 1e-4, '1/s', 'Coriolis parameter', 0, 1e-3)
    .matrix { s ->
        def f = s.get('f')
        def depth = 4 * s.rd()**2 * s.temperature() / s.cp()
        // Row: the tendency. Column: what drives it. A pair is [real, imaginary].
        [[0,                   f, [0, -s.k()]],
         [-f,                  0, 0],
         [[0, -s.k() * depth], 0, 0]]
    }

Stability.show(Stability.map(system: 'rotating-shallow-water', k: 1e-6, dt: 1800, x: 'alpha', y: 'f', xsteps: 200, ysteps: 200))
