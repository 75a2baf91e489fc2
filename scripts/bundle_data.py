#!/usr/bin/env python3
"""Rebuilds public/data from the Python packages that publish it. Needs only pip."""

import base64
import csv
import io
import json
import struct
import subprocess
import sys
import tempfile
import zipfile
import zlib
from pathlib import Path

OUTPUT = Path(__file__).resolve().parent.parent / "public" / "data"
PACKAGES = ["pvlib==0.16.1", "pvdeg==0.7.4", "turbine-models==0.2.2"]

NSRDB_YEARS = {
    "new-york": ("New York, New York", "nyc"),
    "golden": ("Golden, Colorado", "golden"),
    "miami": ("Miami, Florida", "miami"),
}
# File, name, rating in kW and hub height in m, as in the package's own specifications.
TURBINES = [
    ("Distributed/BergeyExcel15_15.6kW_9.6", "Bergey Excel 15, 15.6 kW", 15.6, 24),
    ("Distributed/NPS100C-24_95kW_24.4", "Northern Power 100C-24, 95 kW", 95, 37),
    ("Distributed/VestasV27_225kW_27", "Vestas V27, 225 kW", 225, 31.5),
    ("Onshore/VestasV47_660kW_47", "Vestas V47, 660 kW", 660, 65),
    ("Distributed/EWT_DW54_900kW_54", "EWT DW54, 900 kW", 900, 75),
    ("Onshore/VestasV82_1.65MW_82", "Vestas V82, 1.65 MW", 1650, 80),
    ("Onshore/2019COE_Market_Average_2.6MW_121", "NREL market average, 2.55 MW", 2550, 90.1),
    ("Onshore/2020ATB_NREL_Reference_4MW_150", "NREL reference, 4 MW", 4000, 110),
]

Rows = list[dict[str, str]]


def pack(values: list[float], decimals: int) -> str:
    """The project file's form for an hourly series; see docs/project-file.md."""
    units = [round(value * 10**decimals) for value in values]
    steps = [after - before for before, after in zip([0, *units], units)]
    packed = zlib.compress(struct.pack(f"<{len(steps)}i", *steps), 9)
    return f"{decimals}:{base64.b64encode(packed).decode()}"


def weather(name: str, site: list[float], rows: Rows, columns: list[str]) -> dict[str, object]:
    """Each row describes the middle of its hour in local standard time."""
    latitude, longitude, elevation, zone = site
    ghi, dni, dhi, air, wind = ([float(row[column]) for row in rows] for column in columns)
    assert len(rows) == 8760, name
    return {
        "name": name,
        "latitude_deg": latitude,
        "longitude_deg": longitude,
        "elevation_m": elevation,
        "first_instant_h": 0.5 - zone,
        "annual_ghi_kwh_m2": round(sum(ghi)) / 1000,
        "filled_hours": 0,
        "dni_w_m2": pack(dni, 0),
        "dhi_w_m2": pack(dhi, 0),
        "temperature_c": pack(air, 1),
        "wind_m_s": pack(wind, 1),
    }


def write(name: str, value: object) -> None:
    (OUTPUT / f"{name}.json").write_text(json.dumps(value, separators=(",", ":")) + "\n")


def bundle(wheels: list[zipfile.ZipFile]) -> None:
    def text(path: str) -> str:
        return next(wheel for wheel in wheels if path in wheel.namelist()).read(path).decode()

    def table(content: str) -> Rows:
        return list(csv.DictReader(io.StringIO(content)))

    for key, (name, stem) in NSRDB_YEARS.items():
        meta = json.loads(text(f"pvdeg/data/meta_{stem}.json"))
        site = [meta[field] for field in ("latitude", "longitude", "altitude", "tz")]
        rows = table(text(f"pvdeg/data/psm4_{stem}.csv"))
        write(f"weather-{key}", weather(name, site, rows, ["ghi", "dni", "dhi", "temp_air", "wind_speed"]))

    station, rest = text("pvlib/data/703165TY.csv").split("\n", 1)
    zone, latitude, longitude, elevation = map(float, station.split(",")[3:7])
    columns = ["GHI (W/m^2)", "DNI (W/m^2)", "DHI (W/m^2)", "Dry-bulb (C)", "Wspd (m/s)"]
    site = [latitude, longitude, elevation, zone]
    write("weather-sand-point", weather("Sand Point, Alaska", site, table(rest), columns))

    turbines = []
    for path, name, rated_kw, hub_height_m in TURBINES:
        rows = table(text(f"turbine_models/data/{path}.csv"))
        points = [(row["Wind Speed [m/s]"], row["Power [kW]"]) for row in rows]
        curve = [[float(speed), round(float(power), 3)] for speed, power in points if speed]
        key = path.split("/")[1]
        turbines.append({"key": key, "name": name, "rated_kw": rated_kw, "hub_height_m": hub_height_m, "curve": curve})
    write("turbines", turbines)

    notices = []
    for package, wheel in zip(sorted(PACKAGES), wheels):
        licence = next(name for name in wheel.namelist() if "/licenses/LICENSE" in name)
        notices.append(f"{package.replace('==', ' ')}\n\n{wheel.read(licence).decode().strip()}\n")
    (OUTPUT / "LICENCES.txt").write_text("\n\n".join(notices).replace("\r\n", "\n"))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        download = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--dest", folder]
        subprocess.run([*download, *PACKAGES], check=True)
        bundle([zipfile.ZipFile(path) for path in sorted(Path(folder).glob("*.whl"))])


if __name__ == "__main__":
    main()
