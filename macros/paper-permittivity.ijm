// The paper's study of the basis that a slab of permittivity 3 or 100 needs, beside its rule of thumb.
// The field varies only along the guide, so each basis has one mode across it.

run("EPT Open Example...", "example=slab");
sizes = "3x1";
n = 5;
while (n < 110) {
    sizes = sizes + "," + n + "x1";
    n = n + 2 + 2 * floor(n / 16);
}

permittivities = newArray(3, 100);
Plot.create("Basis needed: blue is 3, red is 100, lines are the rule", "Frequency (GHz)", "N");
Plot.setLimits(7.5, 15, 0, 500);
colours = newArray("blue", "red");
for (i = 0; i < 2; i++) {
    run("EPT Convergence...", "geometry=planar pixel=0.1mm left=port right=port from=8GHz to=14.5GHz points=27"
        + " model=lossy-fill portmodes=1 materials=[black: eps " + permittivities[i] + "] sizes=" + sizes);
    gigahertz = Table.getColumn("frequency_GHz", "EPT Basis Needed");
    needed = Table.getColumn("N_lossy_fill", "EPT Basis Needed");
    rule = Table.getColumn("N_rule", "EPT Basis Needed");
    // Near a null of S11, no basis here may be enough; such a point is NaN.
    Array.getStatistics(Array.deleteValue(needed, NaN), least, most);
    print("eps " + permittivities[i] + ": N from " + least + " to " + most + "; the rule gives "
        + round(rule[0]) + " to " + round(rule[26]));
    if (most > rule[26]) exit("The rule asks for too few modes");
    Plot.setColor(colours[i]);
    Plot.add("circle", gigahertz, needed);
    Plot.add("line", gigahertz, rule);
}
Plot.show();
