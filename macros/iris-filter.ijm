// A four-pole band-pass filter in WR-90 waveguide: its response, and the edges of its band.
// Add out=[a folder] to the options for a Touchstone file.

run("EPT Open Example...", "example=iris-filter");
run("EPT S-Parameters...", "geometry=planar pixel=0.127mm left=port right=port"
    + " from=9.6GHz to=10.4GHz points=401 fieldat=10GHz");

frequency = Table.getColumn("frequency_GHz", "EPT S-Parameters");
s21 = Table.getColumn("S21_dB", "EPT S-Parameters");
low = NaN;
high = NaN;
for (i = 0; i < s21.length; i++) {
    if (s21[i] > -3) {
        if (isNaN(low)) low = frequency[i];
        high = frequency[i];
    }
}
print("3 dB band: " + d2s(low, 3) + " to " + d2s(high, 3) + " GHz");
