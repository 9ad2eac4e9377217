// The share of a map that is stable, measured with ImageJ's own selection.
run("Custom Map", "system=shallow-water scheme=3tl dt=inf x=alpha xmin=-0.95 xmax=1.95 xsteps=30 y=k ysteps=30");
run("Select Stable Region");
stable = 0;
if (selectionType() != -1) getRawStatistics(stable);
print("Stable share: " + d2s(stable / (getWidth() * getHeight()), 4));
