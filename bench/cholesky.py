"""Times SciPy's Cholesky factorisation: cholesky.py ORDER. Prints the best time and the library."""

import ctypes
import re
import sys
import timeit

import numpy
import scipy.linalg

order = int(sys.argv[1])
noise = numpy.random.default_rng(1).uniform(-0.5, 0.5, (order, order))
matrix = numpy.asfortranarray(noise + noise.T + order * numpy.eye(order))
factor = scipy.linalg.cholesky(matrix)
assert numpy.allclose(factor.T @ factor, matrix), "The factor is wrong."


def once():
    copy = matrix.copy(order="F")
    return timeit.timeit(lambda: scipy.linalg.lapack.dpotrf(copy, clean=0, overwrite_a=1), number=1)


print("seconds", min(once() for _ in range(7)))
with open("/proc/self/maps") as maps:
    loaded = re.search(r"/\S*/libopenblas[^/\s]*", maps.read())
if loaded:
    library = ctypes.CDLL(loaded.group())
    library.openblas_get_corename.restype = ctypes.c_char_p
    print("library OpenBLAS, " + library.openblas_get_corename().decode() + " kernel")
else:
    print("library SciPy, not on OpenBLAS")
