// The paper's right-angle bend with four lossy dielectric posts: a sweep, and the field at 15 GHz.

run("EPT Open Example...", "example=bend");
run("EPT S-Parameters...", "geometry=planar pixel=0.05mm materials=[black: eps 3 tand 0.01]"
    + " left=port top=port from=8GHz to=16GHz points=161 fieldat=15GHz");

row = 40;
print("At " + Table.get("frequency_GHz", row, "EPT S-Parameters") + " GHz, S21 is "
    + d2s(Table.get("S21_dB", row, "EPT S-Parameters"), 3) + " dB");
