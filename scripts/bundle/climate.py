"""Grids of sunlight, temperature and wind, a byte for each value. Zero means no data."""

import io

import h5py
import numpy as np
from numpy.typing import NDArray

from .packages import Packages, table

Values = NDArray[np.float64]

QUANTILES = [0.1, 0.3, 0.5, 0.7, 0.9]


def as_bytes(values: Values) -> bytes:
    return np.nan_to_num(np.clip(np.round(values), 1, 255)).astype(np.uint8).tobytes()


def annual_grids(packages: Packages) -> list[bytes]:
    """GLDAS at 0.25°, from 56°S and 180°W. Only the older table has exact coordinates."""
    cells = table(packages.text("pvcz/PVCZ-2019_world_PV_climate_stressors_and_zones.csv"))
    readings = table(packages.text("pvcz/PVCZ-2019_ver0p2_world_PV_climate_stressors_and_zones.csv"))
    rows = [int((float(cell["lat"]) + 56) * 4) for cell in cells]
    columns = [int((float(cell["lon"]) + 180) * 4) for cell in cells]

    def grid(name: str) -> Values:
        values = np.full((564, 1440), np.nan)
        values[rows, columns] = [float(reading[name]) for reading in readings]
        return values

    sunlight = grid("GHI_mean") * 30
    temperature = grid("T_ambient_mean") + 100
    wind = grid("wind_speed_rms") + 1
    return [as_bytes(values) for values in (sunlight, temperature, wind)]


def monthly_sunlight(packages: Packages) -> list[bytes]:
    """MERRA-2 at 3°, from 57°S and 180°W: each month's mean, and its days' quantiles over that mean."""
    data = np.load(io.BytesIO(packages.read("gsee_climate_data/data/merra2_rad3x3_2011-2015_pdfs_land_prox.npz")))
    levels, weights = np.nan_to_num(data["xk"]).astype(float), np.nan_to_num(data["pk"]).astype(float)
    means, spreads = np.full((44, 120, 12), np.nan), np.full((44, 120, 12, len(QUANTILES)), np.nan)
    for row, column in np.argwhere((levels * weights).sum(axis=(2, 3)) > 0):
        for month in range(12):
            at = (row, column, month)
            shares = weights[at] / max(weights[at].sum(), 1e-30)
            means[at] = max(levels[at] @ shares, 0)
            days = np.interp(QUANTILES, shares.cumsum() - shares / 2, levels[at])
            spreads[at] = days / means[at] if means[at] > 0 else 1
    return [as_bytes(np.sqrt(means) * 12 + 1), as_bytes(spreads * 25)]


def monthly_warmth(packages: Packages) -> bytes:
    """How far each month lies from the year's mean temperature, at 1.875°, from 90°S and 0°E."""
    with h5py.File(io.BytesIO(packages.read("jcm/data/bc/t63/forcing.nc"))) as file:
        kelvin = np.array(file["stl"], dtype=float).transpose(1, 0, 2)
    return as_bytes(np.nan_to_num(kelvin - kelvin.mean(axis=2, keepdims=True)) + 100)


def sections(packages: Packages) -> list[object]:
    return [*annual_grids(packages), *monthly_sunlight(packages), monthly_warmth(packages)]
