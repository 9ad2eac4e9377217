# Which waves grow, when the air is 30 % warmer than the reference?
from stabilitymaps import Stability

waves = Stability.map(dict(iterations=2, alpha=0.3, dt=20, x="k", y="nu"))
image = Stability.show(waves)
