// The paper's table for a square dielectric post in a cavity with two magnetic walls.
// It lists the modes that are even across the guide, which are our 1, 2 and 4.

run("EPT Open Example...", "example=post");
cavity = "geometry=planar pixel=0.1mm materials=[black: eps 3] left=magnetic right=magnetic model=lossy-fill modes=4";
run("EPT Convergence...", cavity + " sizes=50,150,500,1000");

listed = newArray(0, 1, 3);
paper = newArray(6.6511, 10.4672, 14.5646);
for (size = 0; size < 4; size++) {
    line = "N = " + Table.get("N", 4 * size, "EPT Convergence") + ", with the paper's c of 3e8 m/s:";
    for (i = 0; i < 3; i++) {
        f = Table.get("frequency_GHz", 4 * size + listed[i], "EPT Convergence") * 3e8 / 299792458;
        line = line + "  " + d2s(f, 4);
        if (size == 3 && abs(f - paper[i]) > 0.0003) exit("The paper has " + paper[i] + " GHz, not " + f);
    }
    print(line + " GHz");
}

run("EPT Resonances...", cavity + " basis=15x15");
