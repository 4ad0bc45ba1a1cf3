// The paper's square dielectric post in a guide 20 mm wide: a sweep, and the field at 15 GHz.

run("EPT Open Example...", "example=post");
run("EPT S-Parameters...", "geometry=planar pixel=0.1mm materials=[black: eps 3] left=port right=port"
    + " from=8GHz to=20GHz points=241 fieldat=15GHz");

row = 140;
print("At " + Table.get("frequency_GHz", row, "EPT S-Parameters") + " GHz, S21 is "
    + d2s(Table.get("S21_dB", row, "EPT S-Parameters"), 3) + " dB");
