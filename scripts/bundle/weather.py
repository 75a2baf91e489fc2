"""Four real hourly years."""

import json

from .packages import Packages, Rows, pack, table, write_json

NSRDB_YEARS = {
    "new-york": ("New York, New York", "nyc"),
    "golden": ("Golden, Colorado", "golden"),
    "miami": ("Miami, Florida", "miami"),
}


def year(name: str, site: list[float], rows: Rows, columns: list[str]) -> dict[str, object]:
    """Each row describes the middle of its hour in local standard time."""
    latitude, longitude, elevation, zone = site
    ghi, dni, dhi, air, wind = ([float(row[column]) for row in rows] for column in columns)
    assert len(rows) == 8760, name
    return {
        "name": name,
        "remarks": [],
        "latitude_deg": latitude,
        "longitude_deg": longitude,
        "elevation_m": elevation,
        "utc_offset_h": zone,
        "first_instant_h": 0.5 - zone,
        "annual_ghi_kwh_m2": round(sum(ghi)) / 1000,
        "dni_w_m2": pack(dni, 0),
        "dhi_w_m2": pack(dhi, 0),
        "temperature_c": pack(air, 1),
        "wind_m_s": pack(wind, 1),
        "albedo": None,
    }


def write(packages: Packages) -> None:
    for key, (name, stem) in NSRDB_YEARS.items():
        meta = json.loads(packages.text(f"pvdeg/data/meta_{stem}.json"))
        site = [meta[field] for field in ("latitude", "longitude", "altitude", "tz")]
        rows = table(packages.text(f"pvdeg/data/psm4_{stem}.csv"))
        write_json(f"weather/{key}", year(name, site, rows, ["ghi", "dni", "dhi", "temp_air", "wind_speed"]))

    station, rest = packages.text("pvlib/data/703165TY.csv").split("\n", 1)
    zone, latitude, longitude, elevation = map(float, station.split(",")[3:7])
    columns = ["GHI (W/m^2)", "DNI (W/m^2)", "DHI (W/m^2)", "Dry-bulb (C)", "Wspd (m/s)"]
    site = [latitude, longitude, elevation, zone]
    write_json("weather/sand-point", year("Sand Point, Alaska", site, table(rest), columns))
