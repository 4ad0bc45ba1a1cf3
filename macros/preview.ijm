// Shows what a mask with two dielectrics will be taken to mean, without solving it.

run("EPT Open Example...", "example=puck");
run("EPT Preview Geometry...", "geometry=axisymmetric pixel=0.05mm"
    + " materials=[#ff0000: eps 38; #0000ff: eps 2.1]");
print("Shown: " + getTitle());
