// Turns a scanned pen drawing into a calibrated mask, and solves that.
// To get the coordinates for a drawing of your own, record EPT Trace Drawing... and click.

run("EPT Open Example...", "example=tesla-scan");
run("EPT Trace Drawing...", "inside=580.6,530.6 axisline=130,956,1052.9,931.8"
    + " ruler=131.6,1016,1054.5,991.8 length=115.4mm");

selectImage("EPT Mask");
run("EPT Resonances...", "geometry=axisymmetric left=magnetic right=magnetic modes=1");
print("Traced cell: " + d2s(Table.get("frequency_GHz", 0, "EPT Modes"), 4) + " GHz");
