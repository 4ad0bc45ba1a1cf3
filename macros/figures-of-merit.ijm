// Figures of merit of a 700 MHz half cell for particles at 0.82 c. The figures are for the whole cell.

run("EPT Open Example...", "example=superfish-82B1");
run("EPT Resonances...", "geometry=axisymmetric pixel=0.25013209mm left=electric right=magnetic"
    + " mirror=left beta=0.82 active=175.59273mm modes=1");

columns = newArray("frequency_GHz", "Q", "G_ohm", "R_over_Q_ohm", "Epk_over_Eacc", "Bpk_over_Eacc");
for (i = 0; i < columns.length; i++)
    print(columns[i] + ": " + Table.get(columns[i], 0, "EPT Modes"));
