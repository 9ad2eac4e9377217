// Growth over alpha and the time step for the predictor-corrector scheme.
import stabilitymaps.Stability

def map = Stability.map(system: 'euler', scheme: '2tl', iterations: 2, x: 'alpha', y: 'dt')
Stability.show(map)
