// A design study: each slice of a stack is a cavity. Here a tuning plunger moves in along the axis.

steps = 5;
newImage("Plunger", "8-bit white", 200, 200, steps);
setColor(0);
for (slice = 2; slice <= steps; slice++) {
    setSlice(slice);
    fillRect(0, 160, 20 * (slice - 1), 40);
}

run("EPT Resonances...", "geometry=axisymmetric pixel=0.2mm modes=1 tolerance=0.1%");
for (row = 0; row < Table.size("EPT Modes"); row++) {
    depth = 4 * (Table.get("slice", row, "EPT Modes") - 1);
    print("Plunger at " + depth + " mm: " + d2s(Table.get("frequency_GHz", row, "EPT Modes"), 4) + " GHz");
}
