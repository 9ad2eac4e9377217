// The share of a map that is stable, counted on the ImgLib2 image that a SciJava command returns.
#@ CommandService commands
#@ String (value="3tl", choices={"2tl", "2tl-x", "3tl"}) scheme
#@output Double share
import stabilitymaps.command.CustomMap

// With `false`, no window opens.
def img = commands.run(CustomMap, false, [system: 'shallow-water', scheme: scheme,
    x: 'alpha', xmin: -0.95, xmax: 1.95, xsteps: 30, y: 'k', dt: 'inf']).get().getOutput('img')
share = img.count { it.get() <= 1 + 1e-8 } / (double) img.size()
