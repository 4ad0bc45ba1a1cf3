// The paper's stepped cavity: its table, its complex wavenumbers and its field maps.

run("EPT Open Example...", "example=stepped");
run("EPT Resonances...", "geometry=axisymmetric pixel=0.125mm model=lossy-fill basis=20x20 filltand=1000 modes=3");

paper = newArray(6.0516, 7.1805, 7.8447);
for (row = 0; row < 3; row++) {
    // The paper takes c = 3e8 m/s.
    f = Table.get("frequency_GHz", row, "EPT Modes") * 3e8 / 299792458;
    print("Mode " + (row + 1) + ", with the paper's c: " + d2s(f, 4) + " GHz; the paper has " + paper[row]);
    if (abs(f / paper[row] - 1) > 0.0005) exit("Mode " + (row + 1) + " is not the paper's");
}
