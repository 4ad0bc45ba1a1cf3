// Draws half of a pillbox with rounded corners and beam pipes, and solves it.
// White is air, black is metal, and the bottom edge is the axis.

newImage("My cavity", "8-bit black", 400, 250, 1);
setVoxelSize(0.2, 0.2, 1, "mm");
setColor(255);
makeRectangle(100, 30, 200, 300, 80); // the cell; its lower corners lie outside the image
fill();
makeRectangle(0, 200, 400, 50); // the pipes
fill();
run("Select None");
run("Median...", "radius=15"); // rounds the corners, where the field would have no finite peak

run("EPT Resonances...", "geometry=axisymmetric modes=2");
print("Drawn cavity: " + d2s(Table.get("frequency_GHz", 0, "EPT Modes"), 4) + " GHz");
