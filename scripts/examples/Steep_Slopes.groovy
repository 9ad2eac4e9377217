// The worst growth over all waves, relative to that of the equations, on sloping ground: slope terms explicit and
// implicit. The settings are those of a 100 m model, after Burgot, Auger and Benard.
#@ Integer (label="Samples an axis", value=32, min=2) steps
#@output Object maps
import stabilitymaps.Stability

maps = ['explicit', 'implicit'].collect { terms ->
    def map = Stability.map(iterations: 2, tref: 350, tacoustic: 100, dt: 3, slopeterms: terms,
        worst: true, dx: 100, numin: 1, numax: 15000, quantity: 'relative',
        x: 'alpha', xmin: -0.8, xmax: 0.4, xsteps: steps, y: 'slope', ymin: 0, ymax: 2, ysteps: steps)
    Stability.show(map).title = "Slope terms $terms"
    map
}
