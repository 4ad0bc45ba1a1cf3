"""Has scikit-rf read our two- and three-port Touchstone files, and compares them with network.csv."""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy
import skrf

ROOT = Path(__file__).resolve().parent.parent

# The two-port has S11 unlike S22, so that ports in the wrong order would show.
PARTS = [
    (2, "tee.png", "left=port top=port"),
    (3, "tee.png", "left=port right=port top=port"),
]
SWEEP = "geometry=planar pixel=0.1mm from=8.5GHz to=14GHz points=12 fields=none"


def check(ports: int, image: str, edges: str, folder: Path) -> None:
    jar, mask = ROOT / "target" / "ept-cli.jar", ROOT / "test-images" / image
    options = [*edges.split(), *SWEEP.split(), f"out={folder}"]
    subprocess.run(
        ["java", "-jar", jar, "scattering", mask, *options], check=True, stdout=subprocess.DEVNULL
    )
    network = skrf.Network(str(folder / f"network.s{ports}p"))
    with open(folder / "network.csv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))

    def column(name: str) -> numpy.ndarray:
        return numpy.array([float(row[name]) for row in rows])

    if network.s.shape != (12, ports, ports):
        sys.exit(f"scikit-rf finds the shape {network.s.shape} in network.s{ports}p")
    numpy.testing.assert_allclose(network.f, 1e9 * column("frequency_GHz"), rtol=1e-12)
    for i in range(ports):
        for j in range(ports):
            name = f"S{i + 1}{j + 1}"
            ours = 10 ** (column(name + "_dB") / 20) * numpy.exp(1j * numpy.radians(column(name + "_deg")))
            numpy.testing.assert_allclose(network.s[:, i, j], ours, atol=1e-9, err_msg=name)
    if not (network.is_reciprocal(tol=1e-6) and network.is_lossless(tol=1e-6)):
        sys.exit(f"scikit-rf finds network.s{ports}p not reciprocal, or lossy")
    print(f"scikit-rf {skrf.__version__} reads network.s{ports}p, and it agrees with network.csv")


for part in PARTS:
    with tempfile.TemporaryDirectory() as scratch:
        check(*part, Path(scratch))
