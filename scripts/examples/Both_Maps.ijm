// Both standard maps. Each run(...) line is what Plugins > Macros > Record gives.
run("Alpha-Time Step Map", "system=euler scheme=2tl iterations=2");
run("Wavenumber Map", "system=euler scheme=2tl iterations=2 alpha=0.3 dt=20");
print("Made " + nImages + " maps; the last is " + getWidth() + " by " + getHeight());
