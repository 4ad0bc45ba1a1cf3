// The paper's pillbox, of radius 15 mm in a box of 20 mm: both studies, and three radial profiles.

run("EPT Open Example...", "example=pillbox");
pillbox = "geometry=axisymmetric pixel=0.1mm model=lossy-fill";

// Against the fill's loss tangent. The first fails the paper's own rule of kr/ki > 10.
tangents = newArray(10, 100, 10000);
expected = newArray(6.9309, 7.4249, 7.6522);
for (i = 0; i < 3; i++) {
    run("EPT Resonances...", pillbox + " basis=1x30 modes=1 kratio=5 fields=none filltand=" + tangents[i]);
    f = Table.get("frequency_GHz", 0, "EPT Modes");
    print("tan delta " + tangents[i] + ": " + d2s(f, 4) + " GHz");
    if (abs(f - expected[i]) > 0.001) exit("Expected " + expected[i] + " GHz");
}

// Against the number of radial modes.
run("EPT Convergence...", pillbox + " modes=1 sizes=1x10,1x20,1x30,1x60,1x120");
for (row = 0; row < Table.size("EPT Convergence"); row++)
    print("N = " + Table.get("N", row, "EPT Convergence") + ": "
        + d2s(Table.get("off_percent", row, "EPT Convergence"), 3) + "% off");

// |Ez| of TM010, TM020 and TM030 along the radius, beside |J0|.
run("EPT Resonances...", pillbox + " basis=1x40 modes=3");
selectImage("EPT Fields");
zeros = newArray(2.404826, 5.520078, 8.653728);
colours = newArray("blue", "red", "black");
radius = newArray(50);
Plot.create("Radial profiles: crosses are the lossy fill", "Radius (mm)", "|Ez| over its peak");
Plot.setLimits(0, 20, 0, 1.05);
for (mode = 0; mode < 3; mode++) {
    Stack.setPosition(1, 1, mode + 1);
    found = newArray(50);
    exact = newArray(50);
    for (i = 0; i < 50; i++) {
        radius[i] = 0.4 * i + 0.05;
        found[i] = getPixel(50, 199 - 4 * i) / getPixel(50, 199);
        if (radius[i] < 15) exact[i] = abs(besselJ0(zeros[mode] * radius[i] / 15));
        if (abs(found[i] - exact[i]) > 0.05) exit("Mode " + (mode + 1) + " is off at " + radius[i] + " mm");
    }
    Plot.setColor(colours[mode]);
    Plot.add("line", radius, exact);
    Plot.add("x", radius, found);
}
Plot.show();

// J0(x) is the mean of cos(x sin t) over t.
function besselJ0(x) {
    sum = 0;
    for (k = 0; k < 24; k++) sum += cos(x * sin(PI * k / 24));
    return sum / 24;
}
