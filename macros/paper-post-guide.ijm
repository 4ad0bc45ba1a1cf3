// The paper's dielectric post in a guide, in its own model: S against the basis, then the sweep
// at N = 400 with the field at 15 GHz.

run("EPT Open Example...", "example=post");
guide = "geometry=planar pixel=0.1mm materials=[black: eps 3] left=port right=port from=8GHz to=20GHz"
    + " points=49 model=lossy-fill portmodes=5";

run("EPT Convergence...", guide + " sizes=5x5,10x10,15x15,20x20");
for (row = 0; row < 4; row++)
    print("N = " + Table.get("N", row, "EPT Convergence") + ": |S21| at 14 GHz is "
        + d2s(Table.get("S21_magnitude", row, "EPT Convergence"), 4));

run("EPT S-Parameters...", guide + " basis=20x20 fieldat=15GHz");
if (abs(pow(10, Table.get("S21_dB", 24, "EPT S-Parameters") / 20) - 0.888) > 0.02)
    exit("Finite elements give |S21| = 0.888 at 14 GHz");
