// The paper's bend with four lossy posts, in its own model: 400 modes, and five on each port.
// The ports meet at a corner, where five modes are too few. bend-with-posts.ijm has the exact model.

run("EPT Open Example...", "example=bend");
run("EPT S-Parameters...", "geometry=planar pixel=0.05mm materials=[black: eps 3 tand 0.01] left=port top=port"
    + " from=8GHz to=15GHz points=71 fieldat=15GHz model=lossy-fill basis=20x20 portmodes=5 tolerance=0.01");

// Finite elements give |S21| = 0.918 at 10 GHz.
s21 = pow(10, Table.get("S21_dB", 20, "EPT S-Parameters") / 20);
error = Table.get("error_in_S", 20, "EPT S-Parameters");
print("|S21| at 10 GHz: " + d2s(s21, 3) + "; the largest error of the sweep: " + d2s(error, 2));
if (abs(s21 - 0.918) > 0.05) exit("Expected about 0.918");
