// The three lowest modes of the TESLA cell, with their fields.
// For a mask of your own, put open("my-cavity.png"); in place of the first command.

run("EPT Open Example...", "example=tesla-cell");
run("EPT Resonances...", "geometry=axisymmetric pixel=0.2mm left=magnetic right=magnetic modes=3");

for (row = 0; row < Table.size("EPT Modes"); row++)
    print("Mode " + (row + 1) + ": " + d2s(Table.get("frequency_GHz", row, "EPT Modes"), 5) + " GHz");

// Channel 1 is |E| and channel 2 is |H|, at 1 J stored. Each frame is a mode.
selectImage("EPT Fields");
Stack.setPosition(1, 1, 1);
print("|E| on the axis, mid-cell: " + d2s(getPixel(288, getHeight() - 1) / 1e6, 2) + " MV/m");
