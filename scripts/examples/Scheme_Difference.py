# What a corrector step gains: growth with one iteration less growth with two.
#@output Double gain
from java.awt import GraphicsEnvironment
from ij.plugin import ImageCalculator
from stabilitymaps import Stability

case = dict(system="shallow-water", x="alpha", xmin=0, xmax=1, y="k", dt="inf")
one = Stability.image(Stability.map(dict(case, iterations=1)))
two = Stability.image(Stability.map(dict(case, iterations=2)))
difference = ImageCalculator.run(one, two, "Subtract create 32-bit")
gain = difference.getRawStatistics().max
if not GraphicsEnvironment.isHeadless():
    difference.show()
